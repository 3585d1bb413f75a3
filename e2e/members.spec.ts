import { expect } from '@playwright/test'
import { seedTracker, signUpByApi } from './support/api-client.ts'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'
import { chooseRole, invite, inviteByApi, joinAsNewcomer, openMembers } from './support/team-steps.ts'

test.describe('on a server that is by invitation', () => {
  test.use({ settings: { CAIRN_SIGNUP: 'invite' } })

  test('an owner invites a newcomer, hands over while offline, and leaves', async ({
    signedIn,
    device,
    tracker,
  }) => {
    const ada = await signedIn()
    await ada.open(tracker.path)
    const path = await invite(ada.page, 'viewer')

    const { page } = await device({ serviceWorkers: 'block' })
    await page.goto('/sign-up')
    await expect(page.getByRole('note')).toContainText('by invitation only')
    await page.addInitScript(() =>
      new MutationObserver(() => {
        window.sawNotFound ||= /not found|not on this device/i.test(document.body?.textContent)
      }).observe(document, { childList: true, subtree: true }),
    )
    await joinAsNewcomer(page, path, 'Grace')
    await expect(app.issueRows(page)).toHaveCount(3)
    expect(await page.evaluate(() => window.sawNotFound)).toBe(false)
    await expect(app.button(page, 'New issue')).toBeHidden()
    const seenByGrace = await openMembers(page)
    await expect(seenByGrace.getByRole('listitem')).toHaveText([/Grace \(you\)\s*Viewer/, /Ada\s*Owner/])
    await expect(seenByGrace.getByRole('button')).toHaveText(['', 'Leave tracker'])

    await ada.open('/account')
    await expect(ada.page.getByRole('note')).toContainText('You are the only owner of “Garden”')
    await app.openList(ada.page)
    const dialog = await openMembers(ada.page)
    await expect(dialog).toContainText('Used once')
    await expect(dialog).toContainText('You are the only owner')
    await expectAccessible(ada.page)
    await app.button(dialog, 'Revoke').click()
    await expect(app.button(dialog, 'Revoke')).toBeHidden()
    await app.button(dialog, 'Role of Ada: Owner').click()
    await ada.page.getByRole('menuitem', { name: 'Viewer' }).press('Escape')
    await chooseRole(ada.page, 'Ada', 'Editor')
    await expect(dialog.getByRole('alert')).toContainText('always keeps an owner')

    ada.disconnect()
    await app.button(dialog, 'Create link').click()
    await expect(dialog).toContainText('Invitations need a connection')
    await chooseRole(ada.page, 'Grace', 'Remove from tracker')
    await app.button(ada.page, 'Cancel').click()
    await chooseRole(ada.page, 'Grace', 'Owner')
    await app.button(dialog, 'Leave tracker').click()
    await app.button(ada.page, 'Leave').click()
    await expect(ada.page).toHaveURL('/')
    await ada.reconnect()
    await expect(ada.page.getByText('Garden')).toHaveCount(0)
    await expect(app.button(seenByGrace, 'Create link')).toBeVisible()

    await page.goto(path)
    await expect(page.getByText('expired or was revoked')).toBeVisible()
  })
})

test('someone who is demoted, and then removed while offline, loses no text', async ({
  server,
  api,
  signedIn,
}) => {
  const grace = await signUpByApi(server.url, 'Grace')
  const tracker = await seedTracker(grace, 2)
  const setRole = (base, value) =>
    grace.push({ name: 'member.set-role', trackerId: tracker.id, args: { memberId: api.id, base, value } })
  const ada = await signedIn()
  const { page } = ada
  async function join() {
    await page.goto(await inviteByApi(grace, tracker.id))
    await app.button(page, 'Join tracker').click()
    await app.openIssue(page, 'Issue 1')
  }
  await join()

  await app.textbox(page, 'Comment').fill('Half a thought')
  await setRole('editor', 'viewer')
  await expect(app.button(page, 'Edit')).toBeHidden()
  await expect(app.textbox(page, 'Comment')).toHaveValue('Half a thought')
  await app.openIssue(page, 'Issue 2')
  await expect(page.getByRole('article').locator('button:enabled, textarea')).toHaveText(['Follow'])

  await setRole('viewer', 'editor')
  await expect(app.button(page, 'Edit')).toBeVisible()
  ada.disconnect()
  await setRole('editor', 'viewer')
  await app.addComment(page, 'Written on the train')
  await setRole('viewer', null)
  await ada.reconnect(/Needs attention/)
  await expect(page.getByText('You were removed from “Garden”')).toBeVisible()
  await app.button(page, 'Discard them').click()
  await app.button(page, 'Undo').click()
  await expect(app.button(page, 'Copy your drafts')).toBeVisible()
  const panel = await app.openSyncPanel(page)
  await expect(panel.getByRole('region', { name: 'Needs attention' })).toContainText('Written on the train')
  expect(await tracker.comments()).toEqual([])

  await join()
  await app.button(await app.openSyncPanel(page), 'Retry').click()
  await expect.poll(tracker.comments).toEqual(['Written on the train'])
})

test('a tracker on one device is synced first, and waits for the server, before anyone is invited', async ({
  server,
  signedIn,
}) => {
  const grace = await signUpByApi(server.url, 'Grace')
  const ada = await signedIn()
  const { page } = ada
  await ada.context.clearCookies()
  await page.goto('/')
  await app.newTracker(page, 'Shed')
  await app.link(await openMembers(page), 'Sign in').click()
  await app.signIn(page, 'Ada')

  ada.disconnect()
  const dialog = await openMembers(page)
  await app.button(dialog, 'Sync it').click()
  await expect(dialog).toContainText('not on the server yet')
  ada.proxy.heal()
  await app.button(dialog, 'Create link').click()
  const link = await app.textbox(dialog, 'Invitation link').inputValue()
  await grace.post(`/api/v1/invitations/${link.split('/').at(-1)}/accept`, {})

  await chooseRole(page, 'Grace', 'Remove from tracker')
  await app.button(page, 'Remove').click()
  await expect(dialog.getByRole('list', { name: 'Members' }).getByRole('listitem')).toHaveText([/Ada/])
  await expect(app.textbox(dialog, 'Invitation link')).toHaveValue(link)
})
