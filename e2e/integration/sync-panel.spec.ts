import { expect } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import { expectAccessible } from '../support/expect-accessible.ts'
import * as faults from '../support/faults.ts'
import { removeSeals } from '../support/local-database.ts'
import { backUp } from '../support/server-database.ts'
import { test } from '../support/sync-fixtures.ts'

const section = (panel, name) => panel.getByRole('region', { name })

async function chooseSignOut(page) {
  await app.chooseFromMenu(page, 'Account: Ada', 'Sign out')
}

async function expectSignedOut(page) {
  await app.expectStatus(page, 'On this device')
  const databases = () => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name))
  await expect.poll(databases).toEqual(['cairn-device'])
  await expect(page.locator('body')).not.toContainText('Garden')
}

test('the panel says what is pending, since when and why, and syncs on request', async ({
  signedIn,
  tracker,
}) => {
  const a = await signedIn()
  const { page } = a
  await page.clock.install()
  await a.open(tracker.issuePath(1))
  a.disconnect()
  await app.addComment(page, 'Water on Sunday')
  await page.clock.fastForward('02:00:00')
  await app.setStatus(page, 'Done')
  await app.textbox(page, 'Comment').fill('Half a thought')

  const panel = await app.openSyncPanel(page)
  await expect(panel).toContainText('The server cannot be reached.')
  await expect(panel).toContainText('Last synced 2 hours ago')
  await expect(section(panel, 'Pending')).toContainText('2 changes, the oldest 2 hours ago')
  await expect(panel.getByRole('listitem')).toHaveText([
    /Added a comment.*Issue 1.*2h/,
    /Changed the status.*Issue 1.*now/,
    /Comment on #1 Issue 1.*Half a thought/,
  ])
  const [work] = JSON.parse(await app.download(app.button(panel, 'Download unsynced work'))).databases
  expect(work).toMatchObject({
    pending: [{ text: 'Water on Sunday' }, { change: 'Changed the status' }],
    drafts: [{ text: 'Half a thought' }],
  })

  // With its timers stopped, only the button can make it try again.
  await page.clock.pauseAt(await page.evaluate(() => Date.now() + 2000))
  a.proxy.heal()
  await app.button(panel, 'Sync now').click()
  await expect.poll(tracker.comments).toEqual(['Water on Sunday'])
  await page.clock.resume()
  await expect(panel).toContainText('Last synced just now')
  await expect(section(panel, 'Pending')).toBeHidden()
})

test('a change that needs attention can be copied, discarded, brought back and retried', async ({
  a,
  tracker,
}) => {
  const { page } = a
  const text = 'A long story. '.repeat(200).trim()
  await a.context.grantPermissions(['clipboard-read', 'clipboard-write'])
  a.proxy.on(SYNC_ROUTES.push, faults.capBody(2000))
  await app.addComment(page, text)
  await app.button(app.banner(page, '1 change could not be synced'), 'Review').click()

  const attention = section(page, 'Needs attention')
  await expect(attention).toContainText('too large to send')
  await expectAccessible(page)
  await app.button(attention, 'Copy').click()
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe(text)
  await app.button(attention, 'Discard').click()
  await app.expectStatus(page, 'Synced')
  await app.button(page, 'Undo').click()

  a.proxy.heal()
  await app.button(attention, 'Retry').click()
  await expect.poll(tracker.comments).toEqual([text])
  await app.expectStatus(page, 'Synced')
})

test('fault 17: the app asks for persistent storage, and says what exists on this device only', async ({
  device,
}) => {
  const { page, context } = await device({ serviceWorkers: 'block' })
  await context.addInitScript(() => {
    const persist = navigator.storage.persist.bind(navigator.storage)
    navigator.storage.persist = () => {
      window.hasAsked = true
      return persist()
    }
  })
  await page.goto('/')
  await app.newTracker(page, 'Garden')
  await app.expectStatus(page, /^On this device/)
  await page.waitForFunction(() => window.hasAsked)

  const panel = await app.openSyncPanel(page)
  await expect(section(panel, 'Only on this device')).toContainText('Garden')
  await expect(section(panel, 'Storage')).toContainText(/[\d.]+ [kM]B of [\d.,]+ [MG]B/)
  await expect(section(panel, 'Storage')).toContainText('Not granted')

  const devTools = await context.newCDPSession(page)
  await devTools.send('Browser.grantPermissions', { permissions: ['durableStorage'] })
  await page.keyboard.press('Escape')
  await expect(app.syncStatus(page).getByRole('button')).toBeFocused()
  await expect(section(await app.openSyncPanel(page), 'Storage')).toContainText('Granted')
})

test('signing out with pending work offers to export it, and syncs it first', async ({ a, tracker }) => {
  const { page } = a
  a.disconnect()
  await app.addComment(page, 'Not sent yet')
  await chooseSignOut(page)
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText('1 change')
  expect(await app.download(app.button(dialog, 'Export'))).toContain('Not sent yet')
  await app.button(dialog, 'Sync and sign out').click()
  await expect(dialog.getByRole('alert')).toContainText('The server cannot be reached.')
  await expectAccessible(page)

  const held = faults.holdRequest()
  a.proxy.heal()
  a.proxy.on(SYNC_ROUTES.push, held)
  // The session that is about to end is the API client's too.
  a.proxy.on('/api/auth/sign-out', faults.dropRequest)
  await app.button(dialog, 'Sync and sign out').click()
  held.release()
  await expectSignedOut(page)
  expect(await tracker.comments()).toEqual(['Not sent yet'])
})

test('discarding signs every tab out, even offline, and the server hears of it later', async ({
  a,
  api,
  tracker,
}) => {
  const otherTab = await a.context.newPage()
  await otherTab.goto(tracker.issuePath(1))
  a.disconnect()
  await app.addComment(a.page, 'Never mind')
  await chooseSignOut(a.page)
  await app.button(a.page, 'Discard and sign out').click()
  for (const tab of [a.page, otherTab]) await expectSignedOut(tab)

  await a.reconnect('On this device')
  await expect.poll(() => a.context.cookies()).toEqual([])
  await expect(tracker.comments()).rejects.toThrow('401')
  await api.signIn()
  expect(await tracker.comments()).toEqual([])
})

test('what a restored server lacks, and no sealed copy brings back, is offered for restoring', async ({
  a,
  api,
  server,
  tracker,
}) => {
  const restore = await backUp(server)
  await tracker.create(4, 'From a lost laptop')
  await tracker.comment(1, 'Its last comment')
  await expect(app.activity(a.page)).toContainText('Its last comment')
  await app.expectStatus(a.page, 'Synced')
  await removeSeals(a.page, api.id)
  await restore()
  await app.refocus(a.page)

  await app.button(app.banner(a.page, 'went back to a backup'), 'Review').click()
  const offer = section(a.page, 'Missing from the server')
  await expect(offer).toContainText('From a lost laptop')
  await app.button(offer, 'Restore').click()
  await expect.poll(tracker.comments).toEqual(['Its last comment'])
  await app.expectStatus(a.page, 'Synced')
  expect((await tracker.issues()).at(-1)).toMatchObject({ number: 4, title: 'From a lost laptop' })
})

test('the account pages say why they refuse, and keep what was typed', async ({ api, device }) => {
  const { page } = await device({ serviceWorkers: 'block' })
  await page.goto('/sign-in')
  await app.textbox(page, 'Email').fill(api.email)
  await app.textbox(page, 'Password').fill('not the one')
  await app.button(page, 'Sign in').click()
  await expect(page.getByRole('alert')).toContainText('Invalid email or password')
  await expect(app.textbox(page, 'Email')).toHaveValue(api.email)
  await expectAccessible(page)
})
