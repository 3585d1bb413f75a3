import { expect } from '@playwright/test'
import { credentialsOf, signUpByApi } from '../support/api-client.ts'
import * as app from '../support/app-actions.ts'
import { localIssues } from '../support/local-database.ts'
import { backUp, emptyServer } from '../support/server-database.ts'
import { test } from '../support/sync-fixtures.ts'
import { inviteByApi, joinAsNewcomer } from '../support/team-steps.ts'

const databasesOn = (page) => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name))

test('someone who joined after the backup is told, restores their account, and keeps their name on their work', async ({
  api,
  device,
  server,
  tracker,
}) => {
  const restore = await backUp(server)
  const { page } = await device({ serviceWorkers: 'block' })
  await joinAsNewcomer(page, await inviteByApi(api, tracker.id), 'Ben')
  await app.openIssue(page, 'Issue 1')
  await app.addComment(page, 'Synced once')
  await app.expectStatus(page, 'Synced')
  const [{ author }] = (await tracker.issues())[0].comments
  await restore()
  await app.addComment(page, 'Never synced')

  const banner = app.banner(page, 'backup from before your account was made')
  await expect(banner).toBeVisible()
  await app.link(banner, 'Restore account').click()
  await expect(app.textbox(page, 'Email')).toHaveValue(credentialsOf('Ben').email)
  await app.textbox(page, 'Password').fill('a new password')
  await app.button(page, 'Restore account').click()

  await app.expectStatus(page, 'Synced')
  expect((await tracker.issues())[0].comments).toMatchObject([
    { body: 'Synced once', author },
    { body: 'Never synced', author },
  ])
})

test('an invitation link makes a lost account again, with its unsent work', async ({
  api,
  device,
  server,
  tracker,
}) => {
  const restore = await backUp(server)
  const { page } = await device({ serviceWorkers: 'block' })
  await joinAsNewcomer(page, await inviteByApi(api, tracker.id), 'Ben')
  await app.openIssue(page, 'Issue 1')
  const databases = await databasesOn(page)
  await restore()
  await app.addComment(page, 'Never synced')

  await page.goto(await inviteByApi(api, tracker.id))
  await app.textbox(page, 'Password').fill('a new password')
  await app.button(page, 'Create account and join').click()
  await expect.poll(tracker.comments).toEqual(['Never synced'])
  expect(await databasesOn(page)).toEqual(databases)
})

test('after the server is wiped, a colleague is told to ask for an invitation, and then joins the upload', async ({
  a,
  api,
  device,
  server,
  tracker,
}) => {
  const { page } = await device({ serviceWorkers: 'block' })
  await joinAsNewcomer(page, await inviteByApi(api, tracker.id), 'Ben')
  await app.openIssue(page, 'Issue 1')
  await emptyServer(server)
  await app.addComment(page, 'Never synced')

  const ada = await signUpByApi(server.url, 'Ada')
  await a.page.goto('/sign-in')
  await app.signIn(a.page, 'Ada')
  await app.button(a.page, 'Upload as new').click()
  await app.expectStatus(a.page, 'Synced')
  await app.openList(a.page)
  const uploadId = new URL(a.page.url()).pathname.split('/')[2]

  await signUpByApi(server.url, 'Ben')
  await page.goto('/sign-in')
  await app.signIn(page, 'Ben')
  const banner = app.banner(page, 'Ask an owner to invite you')
  await expect(banner).toBeVisible()
  await app.button(banner, 'Dismiss').click()
  await page.reload()
  await app.openSyncPanel(page)
  await expect(app.button(page, 'Download and remove')).toBeVisible()
  await expect(banner).toBeHidden()

  await page.goto(await inviteByApi(ada, uploadId))
  await app.button(page, 'Join tracker').click()
  await app.expectStatus(page, 'Synced')
  await page.goto(tracker.issuePath(1))
  await expect(page).toHaveURL(`/t/${uploadId}/issues/1`)
  await expect(app.activity(page)).toContainText('Never synced')
  expect(await databasesOn(page)).toHaveLength(2)
})

test('a deleted account’s other device drops its trackers, and offers only the unsent text', async ({
  a,
  api,
  server,
}) => {
  const { page } = a
  a.disconnect()
  await app.addComment(page, 'Never synced')
  const { name, value } = api.cookie()
  await fetch(`${server.url}/api/v1/account`, {
    method: 'DELETE',
    headers: { Cookie: `${name}=${value}`, Origin: server.url, 'Content-Type': 'application/json' },
    body: JSON.stringify({ password: credentialsOf('Ada').password }),
  })
  await a.reconnect('On this device')

  await expect(page.getByRole('note').filter({ hasText: 'Your account was deleted' })).toBeVisible()
  await expect(app.button(page, 'Copy your drafts')).toBeVisible()
  await expect.poll(() => databasesOn(page)).toEqual(['cairn-device'])
})

test('erasing a moved issue offline says that its original goes too, and erases it', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  await app.link(page, 'Dashboard').click()
  await app.newTracker(page, 'Orchard')
  await a.open(tracker.issuePath(1))
  await app.chooseFromMenu(page, 'Issue actions', 'Move to another tracker')
  await app.button(page, 'Move issue').click()
  await expect(page.getByRole('article')).toContainText('Moved from Garden #1')

  a.disconnect()
  await app.chooseFromMenu(page, 'Issue actions', 'Erase for good')
  await expect(page.getByRole('dialog')).toContainText('also erased from “Garden”')
  await app.button(page, 'Erase for good').click()
  await expect(page.getByText('This issue was erased for good')).toBeVisible()
  expect(JSON.stringify(await localIssues(page, api.id))).not.toContain('Issue 1')
})
