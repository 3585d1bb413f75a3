import { expect, type Page } from '@playwright/test'
import * as app from '../support/app-actions.ts'
import { expectAccessible } from '../support/expect-accessible.ts'
import { test } from '../support/sync-fixtures.ts'

async function chooseFile(page: Page, buffer: Buffer) {
  await page.goto('/')
  await app.button(page, 'Import').click()
  const file = { name: 'cairn-unsynced.json', mimeType: 'application/json', buffer }
  await page.getByLabel('Files to import').setInputFiles(file)
  return page.getByRole('dialog')
}

test('downloaded unsynced work comes back through Import on another device, once', async ({
  a,
  signedIn,
  tracker,
}) => {
  a.disconnect()
  await app.addComment(a.page, 'Water on Sunday')
  await app.textbox(a.page, 'Comment').fill('Half a thought')
  const panel = await app.openSyncPanel(a.page)
  const saved = await app.downloadBytes(app.button(panel, 'Download unsynced work'))

  const { page, open } = await signedIn()
  await open(tracker.issuePath(1))
  const dialog = await chooseFile(page, saved)
  await expect(dialog.getByRole('region', { name: 'Preview' })).toContainText('1 change and 1 draft')
  await expectAccessible(page)
  await app.button(dialog, 'Import').click()
  await expect.poll(tracker.comments).toEqual(['Water on Sunday'])
  await open(tracker.issuePath(1))
  await expect(app.textbox(page, 'Comment')).toHaveValue('Half a thought')

  await chooseFile(page, saved)
  await expect(dialog.getByRole('status')).toHaveText('All of it is already on this device.')
  await expect(app.button(dialog, 'Import')).toBeDisabled()
})
