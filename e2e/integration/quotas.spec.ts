import { randomBytes } from 'node:crypto'
import { expect } from '@playwright/test'
import { sha256 } from '#server/attachments/sha256.ts'
import * as app from '../support/app-actions.ts'
import { test } from '../support/sync-fixtures.ts'

test.use({ issueCount: 1, settings: { CAIRN_TRACKER_QUOTA: '1MB' } })

test('a file that would pass a quota is kept and not sent, the app says why, and it goes once there is room', async ({
  a,
  server,
  tracker,
}) => {
  const { page } = a
  const buffer = randomBytes(2_000_000)
  const uploads = () => a.proxy.requests(({ method }) => method === 'PUT')
  await page.locator('input[type=file]').setInputFiles({ name: 'film.mp4', mimeType: 'video/mp4', buffer })
  await expect(app.textbox(page, 'Comment')).toHaveValue(/film\.mp4/)
  await app.button(page, 'Add comment').click()

  await app.expectStatus(page, 'Needs attention')
  expect(await tracker.comments()).toHaveLength(1)
  await page.reload()
  const panel = await app.openSyncPanel(page)
  await expect(panel).toContainText('the tracker’s files over their limit of 1 MB')
  expect(uploads()).toEqual([])
  expect(sha256(await app.downloadBytes(app.button(panel, 'Save file')))).toBe(sha256(buffer))

  await server.start({ CAIRN_TRACKER_QUOTA: '5MB' })
  await app.button(panel, 'Retry').click()
  await app.expectStatus(page, 'Synced')
  const stored = await page.request.get(uploads()[0].path)
  expect(sha256(await stored.body())).toBe(sha256(buffer))
})
