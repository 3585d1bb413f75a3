import { gunzipSync } from 'node:zlib'
import { expect } from '@playwright/test'
import * as app from '../support/app-actions.ts'
import { localIssues, readTable, removeSeals } from '../support/local-database.ts'
import { backUp, emptyServer } from '../support/server-database.ts'
import { test } from '../support/sync-fixtures.ts'

const numbered = (name, length) => Array.from({ length }, (_, index) => `${name} ${index + 1}`)

test('fault 11: a device sends again what a restored server has forgotten', async ({
  a,
  api,
  server,
  tracker,
}) => {
  const restore = await backUp(server)
  for (const text of numbered('Forgotten', 3)) await app.addComment(a.page, text)
  await app.retitle(a.page, 'Forgotten title')
  await app.openList(a.page)
  await app.newIssue(a.page, 'Forgotten issue')
  await app.expectStatus(a.page, 'Synced')

  a.disconnect()
  await restore()
  expect(await tracker.comments()).toEqual([])
  await tracker.create(4, 'Newer issue')
  for (const text of numbered('Newer', 9)) await tracker.comment(1, text)
  await app.refocus(a.page)
  await app.expectStatus(a.page, 'Offline')
  await a.reconnect()

  const titles = ['Forgotten title', 'Issue 2', 'Issue 3', 'Newer issue', 'Forgotten issue']
  const issues = await tracker.issues()
  expect(issues.map(({ title }) => title)).toEqual(titles)
  expect((await tracker.comments()).sort()).toEqual([...numbered('Forgotten', 3), ...numbered('Newer', 9)])
  expect(await localIssues(a.page, api.id)).toEqual(issues)
  await expect(app.listedTitles(a.page)).toHaveCount(5)
})

test('fault 11: an emptied server deletes nothing, and the copy can be uploaded after signing up again', async ({
  a,
  api,
  server,
  tracker,
}) => {
  const { page } = a
  await app.addComment(page, 'Synced once')
  await app.expectStatus(page, 'Synced')
  await emptyServer(server)
  await app.addComment(page, 'Never synced')
  await app.textbox(page, 'Comment').fill('Half a thought')
  await app.expectStatus(page, 'Needs attention 1 pending')
  await page.reload()
  await expect(app.activity(page)).toContainText('Synced once')
  expect(await readTable(page, api.id, 'issues')).toHaveLength(3)

  await app.link(app.banner(page, 'Your session has ended'), 'Sign in').click()
  await app.link(page, 'Sign up').click()
  await app.signUp(page, 'Ada')
  await expect(app.banner(page, '“Garden”')).toBeVisible()
  await app.expectStatus(page, 'Needs attention')
  await app.button(page, 'Upload as new').click()
  await expect(page).toHaveURL('/')
  await app.expectStatus(page, 'Synced')
  await app.openIssue(page, 'Issue 1')
  expect(page.url()).not.toContain(tracker.id)
  await expect(app.textbox(page, 'Comment')).toHaveValue('Half a thought')

  const { user } = await api.signIn()
  const { streams } = await api.post('/api/sync/pull', { protocol: 1, accountId: user.id, cursors: {} })
  const uploaded = streams.flatMap(({ issues }) => issues.map(({ doc }) => doc))
  expect(uploaded.map(({ number }) => number).sort()).toEqual([1, 2, 3])
  expect(uploaded.flatMap(({ comments }) => comments)).toMatchObject([
    { body: 'Synced once', author: user.id },
    { body: 'Never synced', author: user.id },
  ])
})

test('fault 11: an unsealed tracker that is newer than the backup is kept, and can be exported or uploaded', async ({
  a,
  api,
  server,
}) => {
  const { page } = a
  const restore = await backUp(server)
  await app.link(page, 'Dashboard').click()
  const oldPath = await app.newTracker(page, 'Orchard')
  await app.newIssue(page, 'Prune the pears')
  await app.expectStatus(page, 'Synced')
  await removeSeals(page, api.id)
  await restore()
  await app.refocus(page)

  await app.button(app.banner(page, 'does not know “Orchard”'), 'Review').click()
  await app.button(page, 'Export').click()
  const archive = await app.downloadBytes(app.button(page, 'Save archive'))
  expect(gunzipSync(archive).toString()).toContain('Prune the pears')
  await app.openSyncPanel(page)
  await app.button(page, 'Upload as new').click()
  await expect(page).not.toHaveURL(oldPath)
  await app.expectStatus(page, 'Synced')
  const trackerId = new URL(page.url()).pathname.slice('/t/'.length)
  expect(await api.issuesOf(trackerId)).toMatchObject([{ number: 1, title: 'Prune the pears' }])
})
