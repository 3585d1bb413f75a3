import { randomBytes } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, type Page } from '@playwright/test'
import { sha256 } from '#server/attachments/sha256.ts'
import * as app from '../support/app-actions.ts'
import { localIssues } from '../support/local-database.ts'
import { runCairn, TODAY, test } from '../support/released-fixtures.ts'

// If one of these fails, an app that people have installed has stopped working. Mend the code, never the test.

const steps = (first: string, last: string) =>
  [first, ...Array.from({ length: 60 }, (_, row) => `Hoe row ${row + 1} from end to end.`), last].join('\n')

/** Large enough to travel in several parts. */
const newFile = (name: string) => ({ name, mimeType: 'text/plain', buffer: randomBytes(600_000) })
type File = ReturnType<typeof newFile>

test.describe.configure({ timeout: 300_000 })

/** Each build names its first script after its content. */
async function expectBuild(page: Page, program: string) {
  const html = await readFile(join(program, '../../client/index.html'), 'utf8')
  const [script] = html.match(/\/assets\/index-[\w-]+\.js/)
  await expect(page.locator(`script[src="${script}"]`)).toBeAttached()
}

async function typeWithFile(page: Page, text: string, file: File) {
  await app.textbox(page, 'Comment').fill(text)
  await page.locator('input[type=file]').setInputFiles(file)
  await expect(app.textbox(page, 'Comment')).toHaveValue(new RegExp(file.name))
  return app.textbox(page, 'Comment').inputValue()
}

async function postComment(page: Page) {
  await app.button(page, 'Add comment').click()
  await expect(app.textbox(page, 'Comment')).toBeEmpty()
}

async function describe(page: Page, description: string) {
  await app.button(page, 'Edit').click()
  await app.textbox(page, 'Description').fill(description)
  await app.button(page, 'Save').click()
  await expect(app.button(page, 'Edit')).toBeVisible()
}

async function expectFiles(page: Page, ...files: File[]) {
  for (const { name, buffer } of files)
    expect(sha256(await app.downloadBytes(app.button(app.activity(page), name))), name).toBe(sha256(buffer))
}

/** Edits, a new issue, a file and a draft. Starts and ends on "Issue 1", and returns the comment that was posted. */
async function workOffline(page: Page, file: File) {
  await app.retitle(page, 'Weed the beds 🌱')
  await describe(page, steps('Start at dawn.', 'Stop at noon.'))
  const comment = await typeWithFile(page, 'Written before the upgrade', file)
  await postComment(page)
  await app.openList(page)
  await app.newIssue(page, 'Mend the fence', 'שעועית')
  await app.openIssue(page, 'Issue 2')
  await app.textbox(page, 'Comment').fill('Half a thought')
  await app.openIssue(page, 'Weed the beds 🌱')
  return comment
}

const afterOfflineWork = (comment: string) => [
  {
    number: 1,
    title: 'Weed the beds 🌱',
    body: steps('Start at dawn.', 'Stop at noon.'),
    comments: [{ body: comment }],
    conflicts: [],
  },
  { number: 2, comments: [] },
  { number: 3 },
  { number: 4, title: 'Mend the fence', body: 'שעועית' },
]

test('the released app syncs its unsent work with today’s server, works beside today’s app, and updates', async ({
  released,
  server,
  api,
  tracker,
  signedIn,
}) => {
  const [plan, photo, receipt, sketch] = ['plan.bin', 'photo.bin', 'receipt.bin', 'sketch.bin'].map(newFile)
  const old = await signedIn({ serviceWorkers: 'allow' })

  const comment = await test.step('it is installed, and holds unsent work', async () => {
    await old.open(tracker.issuePath(1))
    await old.page.waitForFunction(() => navigator.serviceWorker.controller)
    await server.stop()
    const posted = await workOffline(old.page, plan)
    await app.expectStatus(old.page, /^Offline/)
    await old.close()
    return posted
  })

  await test.step('it syncs with today’s server on the same data folder', async () => {
    await server.start({}, TODAY)
    await old.restart()
    await old.open(tracker.issuePath(1))
    await expectBuild(old.page, released.program)
    expect(await tracker.issues()).toMatchObject(afterOfflineWork(comment))
  })

  const fresh = await signedIn()
  await test.step('each app shows what the other does', async () => {
    await fresh.open(tracker.issuePath(1))
    await expectBuild(fresh.page, TODAY)
    await expectFiles(fresh.page, plan)
    await describe(fresh.page, steps('Start at six.', 'Stop at one.'))
    await app.setStatus(fresh.page, 'Done')
    await typeWithFile(fresh.page, 'From today’s app', photo)
    await postComment(fresh.page)
    await app.expectStatus(fresh.page, 'Synced')

    await expect(app.activity(old.page)).toContainText('From today’s app')
    await expect(old.page.getByRole('article')).toContainText(/Start at six\..*Stop at one\./s)
    await expect(app.button(old.page, 'Change status')).toHaveText('Done')
    await expectFiles(old.page, photo)
    for (const edit of await app.activity(old.page).getByText('edited the description').all())
      await edit.click()
    await expect(app.activity(old.page).locator('ins')).toContainText(['six', 'one'])
  })

  await test.step('edits made apart merge, or are a conflict that the released app can settle', async () => {
    old.disconnect()
    await describe(old.page, steps('Start at seven.', 'Stop at one.'))
    await app.retitle(old.page, 'Weed the white beds')
    await describe(fresh.page, steps('Start at six.', 'Stop at two.'))
    await app.retitle(fresh.page, 'Weed the red beds')
    await app.expectStatus(fresh.page, 'Synced')
    await old.reconnect()

    const conflict = old.page.getByRole('region', { name: 'Your change to the title is in conflict' })
    await expect(conflict.locator('mark')).toHaveText(['red', 'white'])
    await app.button(conflict, 'Use the other').click()
    await expect(app.issueTitle(fresh.page)).toHaveText('Weed the white beds')
    await app.expectStatus(old.page, 'Synced')
    const issues = await tracker.issues()
    expect(issues[0]).toMatchObject({ body: steps('Start at seven.', 'Stop at two.'), conflicts: [] })
    expect(await localIssues(old.page, api.id)).toEqual(issues)
  })

  const draft =
    await test.step('it takes the update with work unsent, and all is there offline', async () => {
      await expect(app.button(old.page, 'Update')).toBeVisible({ timeout: 60_000 })
      old.disconnect()
      await typeWithFile(old.page, 'Written just before the update', receipt)
      await postComment(old.page)
      const typed = await typeWithFile(old.page, 'A draft with a file', sketch)
      const held = await localIssues(old.page, api.id)

      await expectBuild(old.page, released.program)
      await app.button(old.page, 'Update').click()
      await expectBuild(old.page, TODAY)
      await expect(app.textbox(old.page, 'Comment')).toHaveValue(typed)
      expect(await localIssues(old.page, api.id)).toMatchObject(held)
      await expectFiles(old.page, plan, receipt)
      await app.openIssue(old.page, 'Issue 2')
      await expect(app.textbox(old.page, 'Comment')).toHaveValue('Half a thought')
      return typed
    })

  await test.step('the updated app sends that work, once', async () => {
    await old.reconnect()
    await old.open(tracker.issuePath(1))
    await postComment(old.page)
    await app.expectStatus(old.page, 'Synced')
    expect(await tracker.comments()).toEqual([
      comment,
      expect.stringMatching(/^From today’s app/),
      expect.stringMatching(/^Written just before the update/),
      draft,
    ])
    await fresh.open(tracker.issuePath(1))
    await expectFiles(fresh.page, receipt, sketch)
    expect(await localIssues(old.page, api.id)).toEqual(await localIssues(fresh.page, api.id))
  })
})

test('the released app’s download of unsynced work comes back whole in today’s app', async ({
  released,
  server,
  tracker,
  a: old,
  signedIn,
}) => {
  const plan = newFile('plan.bin')
  await expectBuild(old.page, released.program)
  old.disconnect()
  const comment = await workOffline(old.page, plan)
  const panel = await app.openSyncPanel(old.page)
  const buffer = await app.downloadBytes(app.button(panel, 'Download unsynced work'))
  await old.close()

  await server.start({}, TODAY)
  const { page, open } = await signedIn({ permissions: ['clipboard-read', 'clipboard-write'] })
  await open('/')
  await expectBuild(page, TODAY)
  await app.button(page, 'Import').click()
  await page
    .getByLabel('Files to import')
    .setInputFiles({ name: 'work.json', mimeType: 'text/plain', buffer })
  await app.button(page.getByRole('dialog'), 'Import').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await expect.poll(tracker.issues).toMatchObject(afterOfflineWork(comment))

  // The released file does not say which form a draft was in, so its text is offered to be copied.
  await open(tracker.path)
  await app.button(page, 'Copy your drafts').click()
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toBe('Half a thought')
  const other = await signedIn()
  await other.open(tracker.issuePath(1))
  await expectFiles(other.page, plan)
})

test('the released app heals today’s server after a restore of the released server’s backup', async ({
  released,
  server,
  folder,
  api,
  tracker,
  signedIn,
}) => {
  const plan = newFile('plan.bin')
  const [backup, data] = [join(folder, 'backup.gz'), { CAIRN_DATA_DIR: join(folder, 'data') }]
  await runCairn(released.program, ['backup', backup], data)
  const old = await signedIn()
  await old.open(tracker.issuePath(1))
  await app.retitle(old.page, 'Weed the beds')
  await describe(old.page, 'Start at dawn.')
  await typeWithFile(old.page, 'Written after the backup', plan)
  await postComment(old.page)
  await app.expectStatus(old.page, 'Synced')
  const [{ title, body, comments }] = await tracker.issues()

  old.disconnect()
  await server.stop()
  await runCairn(TODAY, ['restore', '--force', backup], data)
  await server.start({}, TODAY)
  expect(await tracker.comments()).toEqual([])
  await old.reconnect()
  await expectBuild(old.page, released.program)

  const said = comments.map(({ id, author, body }) => ({ id, author, body }))
  await expect.poll(tracker.issues).toMatchObject([{ title, body, comments: said, conflicts: [] }, {}, {}])
  await app.expectStatus(old.page, 'Synced')
  expect(await localIssues(old.page, api.id)).toEqual(await tracker.issues())
  const fresh = await signedIn()
  await fresh.open(tracker.issuePath(1))
  await expectFiles(fresh.page, plan)
})
