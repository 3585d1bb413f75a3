import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import * as faults from '../support/faults.ts'
import { breakWrites, localIssues, queueOperations, readTable } from '../support/local-database.ts'
import { test } from '../support/sync-fixtures.ts'

const { push, pull } = SYNC_ROUTES

async function expectSaveToFail(page, text, reason) {
  await app.textbox(page, 'Comment').fill(text)
  await app.button(page, 'Add comment').click()
  await expect(page.locator('form').getByRole('alert')).toContainText(reason)
  await expect(app.textbox(page, 'Comment')).toHaveValue(text)
}

async function expectPullToFail({ page }, api, change, reason) {
  const readAll = () => Promise.all(['streams', 'issues'].map((table) => readTable(page, api.id, table)))
  const before = await readAll()
  await change()
  await expect(app.banner(page, 'Syncing has stopped')).toContainText(reason)
  await app.expectStatus(page, /^Needs attention/)
  expect(await readAll()).toEqual(before)
}

test('fault 16: a failed write is tried again, and a lasting failure is shown with nothing lost', async ({
  a,
  api,
  tracker,
}) => {
  const once = await breakWrites(a.page, 'streams', 1)
  await app.addComment(a.page, 'Second try')
  await app.expectStatus(a.page, 'Synced')
  expect(await once.thrown()).toBe(1)

  await breakWrites(a.page, 'streams')
  await breakWrites(a.page, 'drafts')
  await expectSaveToFail(a.page, 'Kept', 'storage failed')
  await expectPullToFail(a, api, () => tracker.comment(1, 'From elsewhere'), 'storage failed')

  await a.open(tracker.issuePath(1))
  await app.button(a.page, 'Add comment').click()
  await expect.poll(tracker.comments).toEqual(['Second try', 'From elsewhere', 'Kept'])
})

test('fault 16: a full disk stops a save and a pull visibly, and both go through once there is room', async ({
  a,
  api,
  tracker,
}) => {
  // Chromium remembers for a while that there was room, but not across a restart.
  await a.restart()
  const devTools = await a.context.newCDPSession(a.page)
  const setQuota = (quotaSize) =>
    devTools.send('Storage.overrideQuotaForOrigin', { origin: a.proxy.url, quotaSize })
  await setQuota(1)
  await a.open(tracker.issuePath(1))

  await expectSaveToFail(a.page, 'Kept', 'out of storage space')
  await expectPullToFail(a, api, () => tracker.comment(2, 'From elsewhere'), 'out of storage space')

  await setQuota(undefined)
  await a.reconnect()
  await app.button(a.page, 'Add comment').click()
  await expect.poll(tracker.comments).toEqual(['Kept', 'From elsewhere'])
  await expect.poll(() => localIssues(a.page, api.id)).toEqual(await tracker.issues())
})

test('fault 17: cleared storage is downloaded again, under an open page too, and nothing is sent', async ({
  a,
  api,
  tracker,
}) => {
  const devTools = await a.context.newCDPSession(a.page)
  const clear = (storageTypes) =>
    devTools.send('Storage.clearDataForOrigin', { origin: a.proxy.url, storageTypes })
  for (const text of ['One', 'Two']) {
    await tracker.comment(1, text)
    await expect(app.activity(a.page)).toContainText(text)
  }
  await app.openList(a.page)

  await clear('indexeddb')
  await tracker.create(4)
  await expect(app.listedTitles(a.page)).toHaveCount(4)

  await a.page.goto('about:blank')
  await clear('indexeddb,local_storage')
  await a.open(tracker.path)
  await expect(app.listedTitles(a.page)).toHaveCount(4)
  expect(await localIssues(a.page, api.id)).toEqual(await tracker.issues())
  expect(a.proxy.requests(push)).toEqual([])
})

test.describe(() => {
  test.use({ issueCount: 500 })

  test('fault 4: a long first pull resumes after the page closes', async ({ api, signedIn, tracker }) => {
    const a = await signedIn()
    const laterPages = ({ path, body }) => path === pull && body.includes('"below"')
    const held = faults.holdAnswer()
    a.proxy.on(laterPages, held)
    await a.page.goto(tracker.path)
    await held.reached
    await expect(a.page.getByRole('note')).toContainText('partial: 100 issues')
    await app.expectStatus(a.page, 'Syncing')

    await a.restart()
    a.proxy.heal()
    await tracker.comment(500, 'On an issue that had arrived')
    await tracker.comment(1, 'On one that had not')
    await tracker.create(501)
    const asked = a.proxy.requests(pull).length
    await a.open(tracker.path)

    expect(JSON.parse(a.proxy.requests(pull)[asked].body).cursors[tracker.id].below).toBe(401)
    await expect(app.button(a.page, 'Open 501')).toBeVisible()
    expect(await localIssues(a.page, api.id)).toEqual(await tracker.issues())
  })

  test('fault 18: 1,000 pending operations replay over a large pull in one transaction', async ({
    a,
    api,
    tracker,
  }) => {
    const numbers = Array.from({ length: 500 }, (_, index) => index + 1)
    const comment = (number) => tracker.intent(number, 'comment.add', { commentId: randomUUID(), body: 'Hi' })
    const retitling = (number) =>
      tracker.intent(number, 'issue.edit', { title: { base: `Issue ${number}`, value: 'Pulled' } })
    a.proxy.on(push, ({ request, reply }) => {
      const wait = ({ id }) => ({ id, status: 'waiting', code: 'later', message: 'Not yet.' })
      const verdicts = JSON.parse(request.body).operations.map(wait)
      reply({ status: 200, headers: {}, body: JSON.stringify({ verdicts }) })
    })
    await queueOperations(a.page, api.id, [...numbers, ...numbers].map(comment).map(api.stamp))
    await a.page.reload()
    await app.expectStatus(a.page, 'Syncing 1,000 pending')

    const fault = await breakWrites(a.page, 'streams')
    await expectPullToFail(a, api, () => api.push(...numbers.map(retitling)), 'Internal error')
    await fault.mend()
    await app.refocus(a.page)
    await app.expectStatus(a.page, 'Syncing 1,000 pending')
    const rows = await readTable(a.page, api.id, 'issues')
    const states = rows.map(({ doc, syncedAt }) => [doc.title, doc.comments.length, syncedAt])
    expect(states).toEqual(numbers.map(() => ['Pulled', 2, null]))

    await a.reconnect()
    expect(await tracker.comments()).toHaveLength(1000)
  })
})

test('fault 18: an edit that was shown as saved outlives the killing of the browser', async ({
  a,
  tracker,
}) => {
  // Chromium writes a new cookie to disk only after a while, or when it is closed.
  await a.restart()
  a.disconnect()
  await a.page.goto(tracker.issuePath(1))
  await app.addComment(a.page, 'Last words')
  await a.kill()

  await a.restart()
  await a.page.goto(tracker.issuePath(1))
  await expect(app.activity(a.page)).toContainText('Last words')
  await a.reconnect()
  expect(await tracker.comments()).toEqual(['Last words'])
})
