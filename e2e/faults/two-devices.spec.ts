import { expect } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import { localIssues } from '../support/local-database.ts'
import { test } from '../support/sync-fixtures.ts'

const YEAR_MS = 365 * 24 * 60 * 60_000

test('fault 7: NUL and half an emoji are replaced in every field, and other odd text is unchanged', async ({
  a,
  api,
}) => {
  const { page } = a
  // Playwright's own typing would mend the text on its way to the browser.
  const type = (field) =>
    field.evaluate((input) => {
      const { set } = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(input), 'value')
      set.call(input, 'a\0b\ud83dc😀d\\u0000e')
      input.dispatchEvent(new Event('input', { bubbles: true }))
    })
  const stored = 'a\ufffdb\ufffdc😀d\\u0000e'

  await app.button(page, 'Add a tracker').click()
  await type(app.textbox(page, 'Name'))
  await app.button(page, 'Create tracker').click()
  await app.button(page, 'New issue').first().click()
  const trackerId = new URL(page.url()).pathname.slice('/t/'.length)
  await type(app.textbox(page, 'Title'))
  await type(app.textbox(page, 'Description'))
  await app.button(page, 'Create issue').click()
  await app.listedTitles(page).click()
  for (const property of ['labels', 'milestone']) {
    await app.button(page, `Change ${property}`).click()
    await type(page.getByRole('combobox'))
    await page.getByRole('option', { name: /^Create/ }).click()
    await expect(app.button(page, `Change ${property}`)).toHaveText(stored)
    await app.issueTitle(page).click()
  }
  await type(app.textbox(page, 'Comment'))
  await app.button(page, 'Add comment').click()
  await expect(app.textbox(page, 'Comment')).toBeEmpty()
  await app.expectStatus(page, 'Synced')

  const { streams } = await api.post(SYNC_ROUTES.pull, { protocol: 1, accountId: api.id, cursors: {} })
  const { root, issues } = streams.find(({ streamId }) => streamId === trackerId)
  const named = { name: stored }
  expect(root.doc).toMatchObject({ ...named, labels: [named], milestones: [named] })
  expect(issues).toMatchObject([{ doc: { title: stored, body: stored, comments: [{ body: stored }] } }])
  expect(a.proxy.requests().filter(({ status }) => status >= 500)).toEqual([])
})

test('fault 8: clocks that are a year wrong decide no conflict and no order', async ({
  signedIn,
  tracker,
}) => {
  const began = Date.now()
  const [ahead, behind] = await Promise.all(
    [YEAR_MS, -YEAR_MS].map(async (error) => {
      const device = await signedIn()
      await device.context.clock.install({ time: began + error })
      await device.open(tracker.issuePath(1))
      return device
    }),
  )
  ahead.disconnect()
  await app.retitle(ahead.page, 'From next year')
  await app.retitle(behind.page, 'From last year')
  await app.expectStatus(behind.page, 'Synced')
  await ahead.reconnect()
  await app.openList(ahead.page)
  await expect(ahead.page.getByRole('note')).toContainText('Both are kept')
  await app.openIssue(behind.page, 'Issue 2')
  await app.addComment(behind.page, 'Written last')
  await app.expectStatus(behind.page, 'Synced')

  const [contested, commented] = await tracker.issues()
  expect(contested).toMatchObject({ title: 'From last year', conflicts: [{ value: 'From next year' }] })
  for (const at of [contested.updatedAt, contested.history[0].at, commented.comments[0].createdAt])
    expect(Math.abs(at - began)).toBeLessThan(YEAR_MS / 365)
  for (const { page } of [ahead, behind]) {
    await app.openList(page)
    await page.getByRole('searchbox').fill('sort:updated-desc')
    await expect(app.listedTitles(page)).toHaveText(['Issue 2', 'From last year', 'Issue 3'])
  }
})

test('fault 9: a profile copied with a change pending delivers it once', async ({ a, device, tracker }) => {
  a.disconnect()
  await app.addComment(a.page, 'Before the copy')
  const copy = await device({ profile: await a.copyProfile(), baseURL: a.proxy.url, serviceWorkers: 'block' })
  for (const [{ page }, text] of [
    [a, 'From the original'],
    [copy, 'From the copy'],
  ]) {
    await page.goto(tracker.issuePath(1))
    await app.addComment(page, text)
    await app.expectStatus(page, 'Offline 2 pending')
  }

  await a.reconnect()
  await app.refocus(copy.page)
  for (const { page } of [a, copy]) {
    await expect(
      app
        .activity(page)
        .getByRole('listitem')
        .filter({ hasText: /copy|original/ }),
    ).toHaveCount(3)
    await app.expectStatus(page, 'Synced')
  }
  expect((await tracker.comments()).sort()).toEqual(['Before the copy', 'From the copy', 'From the original'])
})

test('fault 14: a comment on an issue that is deleted elsewhere goes to the trash with it, in either order', async ({
  a,
  api,
  tracker,
}) => {
  const remove = (number) => api.push(tracker.intent(number, 'issue.delete', {}))
  a.disconnect()
  await app.addComment(a.page, 'Arrives after the deletion')
  await app.openIssue(a.page, 'Issue 2')
  await app.addComment(a.page, 'Arrives before the deletion')
  await remove(1)
  await a.reconnect()
  await remove(2)

  for (const [title, comment] of [
    ['Issue 1', 'Arrives after the deletion'],
    ['Issue 2', 'Arrives before the deletion'],
  ]) {
    const notice = a.page.getByRole('note').filter({ hasText: title })
    await expect(notice).toContainText('was moved to the trash')
    await notice.getByRole('link').click()
    await expect(app.activity(a.page)).toContainText(comment)
    await expect(app.button(a.page, 'Restore issue')).toBeVisible()
  }
  const trashed = (await tracker.issues()).filter(({ deletedAt }) => deletedAt)
  expect(trashed.map(({ comments }) => comments.length)).toEqual([1, 1])
})

test('fault 15: issues made offline get distinct numbers, and links made before the sync still reach them', async ({
  a,
  api,
  signedIn,
  tracker,
}) => {
  const b = await signedIn()
  await b.open(tracker.path)
  const made = []
  for (const [device, name] of [
    [a, 'A'],
    [b, 'B'],
  ]) {
    const { page } = device
    device.disconnect()
    await app.openList(page)
    await app.newIssue(page, `Made by ${name}`)
    await expect(app.issueRows(page).filter({ hasText: `Made by ${name}` })).toContainText('#4?')
    await app.openIssue(page, `Made by ${name}`)
    made.push({ name, path: new URL(page.url()).pathname })
    await app.addComment(page, `Comment by ${name}`)
    await app.openIssue(page, 'Issue 1')
    await app.addComment(page, `${name} points at #4`)
  }
  await a.reconnect()
  await b.reconnect()

  await expect.poll(() => localIssues(a.page, api.id)).toEqual(await tracker.issues())
  for (const [index, { name, path }] of made.entries()) {
    await app.openIssue(a.page, 'Issue 1')
    await app.link(a.page.getByText(`${name} points at`), `#${4 + index}`).click()
    await expect(app.issueTitle(a.page)).toHaveText(`Made by ${name}`)
    await b.page.goto(path)
    await expect(app.activity(b.page)).toContainText(`Comment by ${name}`)
  }
})
