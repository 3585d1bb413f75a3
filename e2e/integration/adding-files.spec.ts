import { expect, type Page } from '@playwright/test'
import { formPath } from '#shared/protocol/reports.ts'
import * as app from '../support/app-actions.ts'
import { sendReport } from '../support/report-steps.ts'
import { test } from '../support/sync-fixtures.ts'

const textFile = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) })
const pick = (page: Page, ...files: ReturnType<typeof textFile>[]) =>
  page.locator('form input[type="file"]').first().setInputFiles(files)

/** Makes the reading of picked files wait, as that of a large one does, until the result is called. */
async function holdReading(page: Page) {
  const gate = await page.evaluateHandle(() => {
    const gate = Promise.withResolvers<void>()
    const { arrayBuffer } = Blob.prototype
    File.prototype.arrayBuffer = async function () {
      await gate.promise
      if (this.name === 'unreadable') throw new DOMException('It has gone.', 'NotReadableError')
      return arrayBuffer.call(this)
    }
    const { readAsDataURL } = FileReader.prototype
    FileReader.prototype.readAsDataURL = function (file) {
      gate.promise.then(() => readAsDataURL.call(this, file))
    }
    return gate
  })
  return () => gate.evaluate(({ resolve }) => resolve())
}

/** As in WebKit's private browsing. */
function refuseBlobs() {
  const { put } = IDBObjectStore.prototype
  const holdsBlob = (value: unknown) =>
    value instanceof Blob || (typeof value === 'object' && Object.values(value ?? {}).some(holdsBlob))
  IDBObjectStore.prototype.put = function (value, key) {
    if (!holdsBlob(value)) return put.call(this, value, key)
    throw new DOMException('Error preparing Blob/File data to be stored in object store', 'UnknownError')
  }
}

test('a comment, an edit and a new issue each wait for their files', async ({ a: { page }, tracker }) => {
  async function submitWhileAdding(field: string, ...names: string[]) {
    const release = await holdReading(page)
    await app.textbox(page, field).fill('See:')
    await pick(page, ...names.map(textFile))
    await app.textbox(page, field).press('Control+Enter')
    await release()
  }
  const attached = async () =>
    (await tracker.issues()).flatMap(({ attachments = [] }) => attachments.map(({ name }) => name))

  await submitWhileAdding('Comment', 'one.txt', 'two.txt')
  await expect.poll(tracker.comments).toEqual([expect.stringMatching(/^See:\n\[one.txt\].+\n\[two.txt\]/)])
  await app.button(page, 'Edit').click()
  await submitWhileAdding('Description', 'edit.txt')
  await expect.poll(attached).toEqual(['one.txt', 'two.txt', 'edit.txt'])
  await app.openList(page)
  await app.button(page, 'New issue').click()
  await app.textbox(page, 'Title').fill('With a file')
  await submitWhileAdding('Description', 'new.txt')
  await expect.poll(attached).toEqual(['one.txt', 'two.txt', 'edit.txt', 'new.txt'])
})

test('a form is not sent if the file that it waited for fails', async ({ a: { page }, tracker }) => {
  const release = await holdReading(page)
  await app.textbox(page, 'Comment').fill('See:')
  await pick(page, textFile('unreadable'))
  await app.button(page, 'Add comment').click()
  await release()
  await expect(app.banner(page, '“unreadable” could not be read')).toBeVisible()
  await expect(app.textbox(page, 'Comment')).toHaveValue('See:')
  await app.addComment(page, 'Never mind')
  await expect.poll(tracker.comments).toEqual(['Never mind'])
})

test('a report is not sent if the picture that it waited for fails', async ({ device, api, tracker }) => {
  await api.push({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on: true } })
  const { page } = await device()
  await page.goto(formPath(tracker.id))
  const release = await holdReading(page)
  await app.textbox(page, 'What happened?').fill('See the picture')
  await pick(page, textFile('broken.png'))
  await app.button(page, 'Send report').click()
  await release()
  await expect(page.getByText('“broken.png” is not a picture')).toBeVisible()
  await sendReport(page, { text: 'No picture, then' })
  expect((await tracker.issues()).slice(3)).toMatchObject([{ body: 'No picture, then' }])
})

test('pictures are attached, reported and seen offline where IndexedDB refuses Blobs', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  await api.push({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on: true } })
  const buffer = await page.screenshot({ clip: { x: 0, y: 0, width: 20, height: 20 } })
  await a.context.addInitScript(refuseBlobs)
  await page.goto(formPath(tracker.id))
  await sendReport(page, { text: 'The gate', screenshot: buffer })

  await a.open(tracker.issuePath(4))
  await expect(page.getByAltText('The reporter’s screenshot')).toHaveJSProperty('naturalWidth', 20)
  a.disconnect()
  await pick(page, { name: 'leaf.png', mimeType: 'image/png', buffer })
  await expect(app.textbox(page, 'Comment')).toHaveValue(/leaf.png/)
  await app.button(page, 'Add comment').click()
  await expect(app.textbox(page, 'Comment')).toBeEmpty()
  await page.reload()
  for (const name of ['leaf.png', 'The reporter’s screenshot'])
    await expect(page.getByAltText(name)).toHaveJSProperty('naturalWidth', 20)

  await a.reconnect()
  const { id } = (await tracker.issues())[3].attachments[1]
  const uploaded = await page.request.get(`/api/v1/trackers/${tracker.id}/attachments/${id}`)
  expect(await uploaded.body()).toEqual(buffer)
})
