import { expect, type Locator } from '@playwright/test'
import { LIMITS } from '#shared/limits.ts'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { answerWith, holdRequest, type SeenRequest } from './support/faults.ts'
import { test } from './support/sync-fixtures.ts'

const PNG = atob(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
)
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" onload="alert(1)"/>'

const isUpload = ({ method }: SeenRequest) => method === 'PUT'

type Given = { name: string; type: string; content: string; times?: number }

const give = (field: Locator, how: 'paste' | 'drop', file: Given) =>
  field.evaluate(
    (element, { how, name, type, content, times = 1 }) => {
      const bytes = Uint8Array.from(content, (character) => character.charCodeAt(0))
      const data = new DataTransfer()
      data.items.add(new File([bytes, new Uint8Array(times - 1)], name, { type }))
      const init = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data }
      element.dispatchEvent(how === 'paste' ? new ClipboardEvent(how, init) : new DragEvent(how, init))
    },
    { how, ...file },
  )

test.use({ issueCount: 1 })

test('an image pasted offline holds nothing back, reaches a teammate, and stays there offline', async ({
  a,
  signedIn,
  tracker,
}) => {
  const comment = app.textbox(a.page, 'Comment')
  a.disconnect()
  await comment.fill('Look:')
  await give(comment, 'paste', { name: 'leaf [1].png', type: 'image/png', content: PNG })
  await expect(comment).toHaveValue(/^Look:\n!\[leaf \\\[1\\\]\.png\]\(attachment:[\w-]{36}\)\n$/)
  await a.page.reload()
  await app.button(a.page, 'Add comment').click()
  await expect(a.page.getByAltText('leaf [1].png')).toHaveJSProperty('naturalWidth', 1)

  const upload = holdRequest()
  a.proxy.heal()
  a.proxy.on(isUpload, upload)
  await app.refocus(a.page)
  await upload.reached
  await app.addComment(a.page, 'Said meanwhile')
  await expect.poll(tracker.comments).toHaveLength(2)
  await app.expectStatus(a.page, 'Syncing 1 pending')

  const b = await signedIn()
  const image = b.page.getByAltText('leaf [1].png')
  await b.open(tracker.issuePath(1))
  await expect(app.activity(b.page)).toContainText('leaf [1].png · not uploaded yet')
  upload.release()
  await app.expectStatus(a.page, 'Synced')
  await expect(image).toHaveJSProperty('naturalWidth', 1)

  b.disconnect()
  await b.page.reload()
  await image.click()
  await expect(b.page.getByRole('dialog').locator('img')).toHaveJSProperty('naturalWidth', 1)
  await expectAccessible(b.page)
  await b.page.keyboard.press('Escape')
  await app.button(b.page, 'Remove leaf [1].png').click()
  await expect(app.activity(b.page)).toContainText('leaf [1].png · removed')
  await app.button(b.page, 'Undo').click()
  await expect(image).toBeVisible()
})

test('a file too large is refused, one that a proxy turns away can be saved, and an SVG is only a download', async ({
  a,
}) => {
  const { page } = a
  const description = app.textbox(page, 'Description')
  a.proxy.on(isUpload, answerWith(413))
  await app.button(page, 'Edit').click()
  await give(description, 'drop', {
    name: 'film.mp4',
    type: '',
    content: 'x',
    times: LIMITS.attachmentBytes + 1,
  })
  await expect(app.banner(page, 'film.mp4')).toContainText('at most 25 MB')
  await give(description, 'drop', { name: 'plan.png', type: 'image/png', content: SVG })
  await expect(description).toHaveValue(/^\[plan\.png\]\(attachment:/)
  await app.button(page, 'Save').click()

  await app.expectStatus(page, 'Needs attention')
  await expect(page.getByRole('list', { name: 'Attachments' })).toContainText('upload refused')
  const panel = await app.openSyncPanel(page)
  await expectAccessible(page)
  expect(await app.download(app.button(panel, 'Save file'))).toBe(SVG)
  const [work] = JSON.parse(await app.download(app.button(panel, 'Download unsynced work'))).databases
  expect(work.files).toMatchObject([
    { name: 'plan.png', content: `data:application/octet-stream;base64,${btoa(SVG)}` },
  ])

  a.proxy.heal()
  await app.button(panel, 'Retry').click()
  await app.expectStatus(page, 'Synced')
  await app.button(panel, 'Dismiss').click()
  const saving = page.waitForEvent('download')
  await app.button(page, 'plan.png').click()
  for (const address of [(await saving).url(), a.proxy.requests(isUpload)[0]?.path ?? '']) {
    const opening = page.waitForEvent('download')
    await page.evaluate((url) => location.assign(url), address)
    await opening
  }
})
