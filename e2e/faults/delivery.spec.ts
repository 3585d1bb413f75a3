import { expect } from '@playwright/test'
import { issue } from '#shared/import/testing/github-files.ts'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import * as faults from '../support/faults.ts'
import { readTable } from '../support/local-database.ts'
import { test } from '../support/sync-fixtures.ts'

const { push, pull } = SYNC_ROUTES

test('fault 1: a push whose answer is lost, and which then comes ten times at once, applies once', async ({
  a,
  api,
  tracker,
}) => {
  a.disconnect()
  await app.addComment(a.page, 'Only once')
  await app.setStatus(a.page, 'Done')
  a.proxy.on(push, faults.dropAnswer)
  await app.refocus(a.page)
  await expect.poll(tracker.comments).toEqual(['Only once'])
  await app.expectStatus(a.page, 'Offline 2 pending')

  const repeated = JSON.parse(a.proxy.requests(push).at(-1).body)
  await Promise.all([a.reconnect(), ...Array.from({ length: 10 }, () => api.post(push, repeated))])

  const [first] = await tracker.issues()
  expect([first.comments.length, first.history.length]).toEqual([1, 1])
  await expect(app.activity(a.page).getByText('Only once')).toHaveCount(1)
})

test('fault 2: operations that an answer does not name stay pending, and arrive later', async ({
  a,
  api,
  tracker,
}) => {
  const texts = ['One', 'Two', 'Three', 'Four']
  a.proxy.on(push, faults.answerWith(200, {}))
  for (const text of texts) await app.addComment(a.page, text)
  await app.expectStatus(a.page, 'Offline 4 pending')

  const deliverHalf = async ({ request, reply }) => {
    const sent = JSON.parse(request.body)
    const answer = await api.post(push, { ...sent, operations: sent.operations.slice(0, 2) })
    reply({ status: 200, headers: {}, body: JSON.stringify(answer) })
  }
  a.proxy.on(push, deliverHalf, { times: 1 })
  await app.refocus(a.page)
  await app.expectStatus(a.page, 'Offline 2 pending')
  expect(await tracker.comments()).toEqual(['One', 'Two'])

  await a.reconnect()
  expect(await tracker.comments()).toEqual(texts)
})

test('fault 5: an edit stays on screen and unconfirmed while answers are held or come in reverse', async ({
  a,
  api,
  tracker,
}) => {
  const syncedAt = async () =>
    (await readTable(a.page, api.id, 'issues')).find(({ doc }) => doc.number === 1).syncedAt
  const holdNext = (path, hold) => {
    a.proxy.on(path, hold, { times: 1 })
    return hold
  }
  const recordTitles = (page) =>
    app.issueTitle(page).evaluateHandle(() => {
      const seen = new Set()
      const note = () => seen.add(document.querySelector('article h1')?.textContent)
      new MutationObserver(note).observe(document, { subtree: true, childList: true, characterData: true })
      return seen
    })

  // Not just the next pull: a routine one may reach the server before the comment does.
  const stalePull = faults.holdAnswer('From elsewhere')
  a.proxy.on(pull, stalePull)
  await tracker.comment(1, 'From elsewhere')
  await stalePull.reached
  const heldPush = holdNext(push, faults.holdRequest())
  await app.retitle(a.page, 'Mine')
  await expect(app.issueTitle(a.page)).toHaveText('Mine')
  const titles = await recordTitles(a.page)

  stalePull.release()
  await heldPush.reached
  await expect(app.activity(a.page)).toContainText('From elsewhere')
  await app.addComment(a.page, 'Typed during the push')
  expect(await syncedAt()).toBeNull()

  // This answer knows of the title but not of the comment, and reaches its tab after a newer one.
  const overtaken = holdNext(pull, faults.holdAnswer())
  heldPush.release()
  await overtaken.reached
  expect(await syncedAt()).toBeNull()
  const otherTab = await a.context.newPage()
  await otherTab.goto(tracker.issuePath(1))
  await app.expectStatus(otherTab, 'Synced')
  overtaken.release()
  await app.expectStatus(a.page, 'Synced')

  expect(await syncedAt()).toEqual(expect.any(Number))
  expect(await titles.evaluate((seen) => [...seen])).toEqual(['Mine'])
  await expect(app.activity(a.page).getByText('Typed during the push')).toHaveCount(1)
})

test('fault 6: a refused operation and a 1 MB cap hold up none of 5 MB of other work', async ({
  a,
  api,
  tracker,
}) => {
  a.disconnect()
  await app.addComment(a.page, 'Before')
  await app.openIssue(a.page, 'Issue 2')
  await app.addComment(a.page, 'Too late for this issue')
  await app.openIssue(a.page, 'Issue 3')
  await app.addComment(a.page, 'After')
  await tracker.erase(2)
  await app.link(a.page, 'Dashboard').click()
  await app.button(a.page, 'Import').click()
  const large = Array.from({ length: 12 }, (_, index) => issue(index + 1, { body: 'word '.repeat(88_000) }))
  const importedPath = await app.importRecords(a.page, large)

  a.proxy.on('/api', faults.capBody(1024 * 1024))
  await app.refocus(a.page)
  await app.expectStatus(a.page, 'Needs attention')

  expect(a.proxy.requests(push).map(({ status }) => status)).toContain(413)
  expect(await tracker.comments()).toEqual(['Before', 'After'])
  expect(await api.issuesOf(importedPath.slice('/t/'.length))).toHaveLength(12)
  const panel = await app.openSyncPanel(a.page)
  await expect(panel.getByRole('listitem')).toHaveText([/erased.*Too late for this issue/s])
})

test('fault 12: a portal’s page, redirect or refusal leaves the queue whole and is never "Synced"', async ({
  a,
  tracker,
}) => {
  const page = '<h1>Welcome to the hotel</h1>'
  a.proxy.on('/api', faults.answerWith(200, page))
  await app.refocus(a.page)
  await app.expectStatus(a.page, 'Offline')
  await app.addComment(a.page, 'From the lobby')
  const panel = await app.openSyncPanel(a.page)

  for (const [fault, reason] of [
    [faults.answerWith(302, '', { location: '/portal' }), 'answered with a redirect.'],
    [faults.answerWith(403, page), 'answered with HTTP 403.'],
    [faults.answerWith(200, page), 'Something other than Cairn answered.'],
  ]) {
    a.proxy.on('/api', fault)
    await app.button(panel, 'Sync now').click()
    await expect(panel).toContainText(reason)
    await app.expectStatus(a.page, 'Offline 1 pending')
  }
  await a.page.reload()
  await app.expectStatus(a.page, 'Offline 1 pending')

  await a.reconnect()
  expect(await tracker.comments()).toEqual(['From the lobby'])
})
