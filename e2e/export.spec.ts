import { createHash, randomUUID } from 'node:crypto'
import { gunzipSync } from 'node:zlib'
import { expect } from '@playwright/test'
import { fileId } from '#shared/files/file-id.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { dropRequest } from './support/faults.ts'
import { test } from './support/sync-fixtures.ts'

const REMOTE = 'Only on the server'

test.use({ issueCount: 2 })

test('a tracker is exported offline with its files and unsynced work, and comes back as a new one', async ({
  signedIn,
  api,
  tracker,
}) => {
  const a = await signedIn()
  const { page } = a
  const dialog = page.getByRole('dialog', { name: 'Export' })
  async function openExport() {
    await app.chooseFromMenu(page, 'Tracker menu', 'Export')
  }
  const id = fileId(randomUUID(), createHash('sha256').update(REMOTE).digest('hex'))
  await api.push(
    tracker.intent(2, 'issue.attach', { id, name: 'remote.txt', type: '', bytes: REMOTE.length }),
  )
  const issueId = (await tracker.issues())[1]?.id
  await page.request.put(`${attachmentsPath(tracker.id)}/${id}?issue=${issueId}`, { data: REMOTE })
  await a.open(tracker.issuePath(1))

  a.disconnect()
  const comment = app.textbox(page, 'Comment')
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Dig') })
  await expect(comment).toHaveValue(/attachment:/)
  await app.button(page, 'Add comment').click()
  await app.retitle(page, '=Unsynced')
  await comment.fill('Half a thought')
  await app.openList(page)

  await app.filterBox(page).fill('plan.txt')
  await openExport()
  await dialog.getByText('CSV for a spreadsheet').click()
  const csv = await app.download(app.button(dialog, 'Save CSV'))
  expect(csv).toMatch(/^\uFEFFNumber,Title,.*\r\n1,'=Unsynced,Todo,Open,.*\r\n$/)

  await openExport()
  await app.button(dialog, 'Save archive').click()
  await expect(dialog.getByRole('region', { name: 'Missing attachments' })).toContainText(
    /cannot be reached.*#2\s+remote\.txt/,
  )
  await expectAccessible(page)
  // Only files get through, so the rest stays unsynced.
  a.proxy.heal()
  a.proxy.on('/api/sync', dropRequest)
  const buffer = await app.downloadBytes(app.button(dialog, 'Try again'))
  expect(gunzipSync(buffer).toString()).toContain('"unsynced":true')

  await app.link(page, 'Dashboard').click()
  await page.getByRole('button', { name: /^Import/ }).click()
  await page.getByLabel('Files to import').setInputFiles({ name: 'anything', mimeType: 'text/plain', buffer })
  await app.button(page.getByRole('dialog'), 'Import').click()
  await app.link(app.issueRows(page), '=Unsynced').click()
  await expect(comment).toHaveValue('Half a thought')
  expect(await app.download(app.button(app.activity(page), 'plan.txt'))).toBe('Dig')

  await a.reconnect()
  const copyId = page.url().match(/\/t\/([^/]+)/)?.[1] ?? ''
  expect(copyId).not.toBe(tracker.id)
  const [first] = await api.issuesOf(copyId)
  expect(first).toMatchObject({
    title: '=Unsynced',
    author: api.id,
    history: (await tracker.issues())[0]?.history.map(({ type }) => ({ type })),
  })
  const uploaded = await page.request.get(`${attachmentsPath(copyId)}/${id}`)
  expect(await uploaded.text()).toBe(REMOTE)
})
