import { expect } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as app from '../support/app-actions.ts'
import * as faults from '../support/faults.ts'
import { makeFreezable } from '../support/make-freezable.ts'
import { test } from '../support/sync-fixtures.ts'

test('fault 22: another tab syncs for one that froze in mid-sync, and the thaw repeats nothing', async ({
  a,
  tracker,
}) => {
  const freeze = await makeFreezable(a.page)
  const otherTab = await a.context.newPage()
  await otherTab.goto(tracker.issuePath(1))
  await app.expectStatus(otherTab, 'Synced')
  // Either tab may be the first to send, and the push that hangs must be that of the one which freezes.
  const [frozen, hasFrozen] = faults.signal()
  await otherTab.route(SYNC_ROUTES.push, (route) => frozen.then(() => route.continue()))
  const held = faults.holdRequest()
  a.proxy.on(SYNC_ROUTES.push, held, { times: 1 })
  await app.addComment(a.page, 'Sent by two tabs')
  await held.reached

  const thaw = await freeze()
  hasFrozen()
  await expect.poll(tracker.comments).toEqual(['Sent by two tabs'])
  await app.expectStatus(otherTab, 'Synced')
  await expect.poll(() => a.proxy.requests(SYNC_ROUTES.events)).toHaveLength(2)
  await tracker.comment(1, 'During the freeze')
  await expect(app.activity(otherTab)).toContainText('During the freeze')

  held.release()
  await thaw()
  await expect(app.activity(a.page)).toContainText('During the freeze')
  await app.expectStatus(a.page, 'Synced')
  expect(await tracker.comments()).toEqual(['Sent by two tabs', 'During the freeze'])
  await expect(app.activity(a.page).getByText('Sent by two tabs')).toHaveCount(1)
})

test('fault 23: ten tabs over HTTP/1.1 all load, and a push finishes', async ({ a, tracker }) => {
  test.slow()
  for (let count = 1; count < 10; count++) {
    const tab = await a.context.newPage()
    await tab.goto(tracker.path)
    await app.expectStatus(tab, 'Synced')
  }
  await app.newIssue(a.context.pages().at(-1), 'From the tenth tab')
  await expect.poll(tracker.issues).toHaveLength(4)
  for (const tab of a.context.pages().slice(1)) await expect(app.listedTitles(tab)).toHaveCount(4)
})
