import { randomBytes } from 'node:crypto'
import { expect, type Page } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import { answerWith, type SeenRequest } from '../support/faults.ts'
import { test } from '../support/sync-fixtures.ts'

const isUpload = ({ method }: SeenRequest) => method === 'PUT'

async function postFile(page: Page, bytes: number) {
  const comment = app.textbox(page, 'Comment')
  await comment.evaluate((element, bytes) => {
    const clipboardData = new DataTransfer()
    clipboardData.items.add(new File([new Uint8Array(bytes)], 'notes.bin'))
    element.dispatchEvent(new ClipboardEvent('paste', { bubbles: true, cancelable: true, clipboardData }))
  }, bytes)
  await expect(comment).toHaveValue(/attachment:/)
  await app.button(page, 'Add comment').click()
}

/** Returns a function that gives every text the status has had since. */
async function recordStatuses(page: Page) {
  const seen = await app.syncStatus(page).evaluateHandle((status) => {
    const texts: string[] = []
    const everything = { subtree: true, childList: true, characterData: true }
    new MutationObserver(() => texts.push(status.textContent ?? '')).observe(status, everything)
    return texts
  })
  return async () => (await seen.jsonValue()).join()
}

test('429s only slow the app down: in the page, in the worker and for a file', async ({
  a,
  api,
  tracker,
}) => {
  const statuses = await recordStatuses(a.page)
  const tooMany = answerWith(429, { error: { code: 'too-many', message: 'Wait.' } }, { 'retry-after': '1' })

  const stopRefusing = a.proxy.on(SYNC_ROUTES.pull, tooMany)
  await app.refocus(a.page)
  await app.expectStatus(a.page, 'Syncing')
  const long = (number: number) =>
    tracker.intent(number, 'issue.create', { number, title: 'Long', body: 'word '.repeat(40_000) })
  await api.push(...Array.from({ length: 8 }, (_, index) => long(index + 4)))
  // Only the worker asks for pages this large.
  const isOfWorker = ({ path, body }: SeenRequest) =>
    path === SYNC_ROUTES.pull && JSON.parse(body).pageChars > 1e6
  a.proxy.on(isOfWorker, tooMany, { times: 2 })
  stopRefusing()
  await app.expectStatus(a.page, 'Synced')
  expect(
    a.proxy
      .requests(isOfWorker)
      .slice(0, 3)
      .map(({ status }) => status),
  ).toEqual([429, 429, 200])

  a.proxy.on(SYNC_ROUTES.push, tooMany, { times: 2 })
  a.proxy.on(isUpload, tooMany, { times: 2 })
  await postFile(a.page, 100_000)
  await expect.poll(() => a.proxy.requests(isUpload).map(({ status }) => status)).toEqual([429, 429, 200])
  await app.expectStatus(a.page, 'Synced')
  expect(await statuses()).not.toMatch(/Offline|attention/)
})

test('a pull and an upload that each take most of a minute arrive at the first try', async ({
  signedIn,
  tracker,
}) => {
  test.slow()
  const a = await signedIn({ serviceWorkers: 'allow' })
  await a.open(tracker.issuePath(1))
  // With the app's files cached, only syncing is slow.
  await a.page.evaluate(async () => void (await navigator.serviceWorker.ready))
  await a.open(tracker.issuePath(1))
  const statuses = await recordStatuses(a.page)
  const devTools = await a.context.newCDPSession(a.page)
  await devTools.send('Network.enable')
  const conditions = { offline: false, latency: 0, downloadThroughput: 10_000, uploadThroughput: 5000 }
  await devTools.send('Network.emulateNetworkConditions', conditions)

  await postFile(a.page, 250_000)
  await expect.poll(tracker.comments).toHaveLength(1)
  await app.openList(a.page)
  await tracker.comment(2, randomBytes(225_000).toString('hex'))
  await tracker.create(4, 'The last')
  await expect(app.link(a.page, 'The last')).toBeVisible({ timeout: 120_000 })
  await expect(app.syncStatus(a.page)).toContainText('Synced', { timeout: 120_000 })
  expect(a.proxy.requests(isUpload).map(({ status }) => status)).toEqual([200])
  expect(await statuses()).not.toMatch(/Offline|attention/)
})
