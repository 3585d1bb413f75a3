import { expect } from '@playwright/test'
import { HEARTBEAT_MS, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import * as faults from '../support/faults.ts'
import { test } from '../support/sync-fixtures.ts'

const { events } = SYNC_ROUTES

test('fault 24: changes arrive while the event stream is buffered, refused or silent, and it returns', async ({
  signedIn,
  tracker,
}) => {
  const a = await signedIn()
  const { page, proxy } = a
  const statuses = () => proxy.requests(events).map(({ status }) => status)
  const skip = (ms) => page.clock.fastForward(ms)
  async function expectToArrive(text, afterMs) {
    await tracker.comment(1, text)
    if (afterMs) await skip(afterMs)
    // Sooner than the timer that pulls whatever happens.
    await expect(app.activity(page)).toContainText(text, { timeout: 10_000 })
  }

  await page.clock.install()
  proxy.on(events, faults.bufferStream, { times: 1 })
  await a.open(tracker.issuePath(1))
  await expectToArrive('Past the buffer', 21_000)

  const stream = faults.silenceableStream()
  proxy.on(events, stream, { times: 1 })
  proxy.on(events, faults.answerWith(502, 'Bad gateway'), { times: 1 })
  await skip(HEARTBEAT_MS)
  await expect.poll(statuses).toEqual([undefined, 502, 200])
  await expectToArrive('After the 502')

  stream.silence()
  await expectToArrive('Through the silence', 21_000)
  await skip(HEARTBEAT_MS)
  await expect.poll(statuses).toEqual([undefined, 502, 200, 200])
  await expectToArrive('Live again')
})

test('fault 25: all works over plain HTTP, and the app says that opening it offline needs HTTPS', async ({
  device,
  server,
  tracker,
}) => {
  const { page } = await device({
    baseURL: `http://cairn.test:${server.port}`,
    args: ['--host-resolver-rules=MAP cairn.test 127.0.0.1'],
  })
  await page.goto('/sign-in')
  await app.signIn(page, 'Ada')
  await expect(page.getByRole('note')).toContainText('opening Cairn offline needs HTTPS')
  await app.openIssue(page, 'Issue 1')
  await app.addComment(page, 'Sent')
  await expect.poll(tracker.comments).toEqual(['Sent'])
  await tracker.comment(1, 'Received')
  await expect(app.activity(page)).toContainText('Received')

  // No service worker is there to serve what the page has not loaded yet.
  await server.stop()
  await app.addComment(page, 'Waiting')
  const panel = await app.openSyncPanel(page)
  await expect(panel).toContainText('Added a comment')
  await expect(panel).toContainText('needs HTTPS')
})

test('fault 26: it syncs while the browser claims to be offline', async ({ signedIn, tracker }) => {
  const a = await signedIn()
  await a.context.addInitScript(() => Object.defineProperty(navigator, 'onLine', { value: false }))
  await a.open(tracker.issuePath(1))
  await a.page.evaluate(() => dispatchEvent(new Event('offline')))

  await app.addComment(a.page, 'Sent')
  await expect.poll(tracker.comments).toEqual(['Sent'])
  await tracker.comment(1, 'Received')
  await expect(app.activity(a.page)).toContainText('Received')
  await app.expectStatus(a.page, 'Synced')
})
