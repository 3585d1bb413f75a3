import { expect } from '@playwright/test'
import * as app from '../support/app-actions.ts'
import { expectAccessible } from '../support/expect-accessible.ts'
import { backUp } from '../support/server-database.ts'
import { test } from '../support/sync-fixtures.ts'

test('a reference follows an issue whose number was taken after a restore, and its author is told', async ({
  a,
  server,
  tracker,
}) => {
  const { page } = a
  const restore = await backUp(server)
  await app.openList(page)
  await app.newIssue(page, 'Mend the gate')
  await app.expectStatus(page, 'Synced')
  await app.openIssue(page, 'Issue 1')
  await app.addComment(page, 'Fixed by #4')
  await app.expectStatus(page, 'Synced')

  a.disconnect()
  await restore()
  await tracker.create(4, 'Paint the shed')
  await a.reconnect()

  await expect(page.getByText('“Mend the gate” is now #5')).toBeVisible()
  await expectAccessible(page)
  await app.activity(page).getByRole('link', { name: '#5' }).click()
  await expect(app.issueTitle(page)).toContainText('Mend the gate')
  await app.button(page, 'Dismiss').click()
  await expect(page.getByText('“Mend the gate” is now #5')).toBeHidden()
})

test('a tracker that is newer than the backup comes back by itself, for each device that holds it', async ({
  a,
  api,
  server,
  signedIn,
}) => {
  const restore = await backUp(server)
  await app.link(a.page, 'Dashboard').click()
  const path = await app.newTracker(a.page, 'Orchard')
  await app.newIssue(a.page, 'Prune the pears')
  await app.expectStatus(a.page, 'Synced')
  const b = await signedIn()
  await b.open(path)
  await expect(app.listedTitles(b.page)).toHaveText(['Prune the pears'])
  const trackerId = path.slice('/t/'.length)
  const before = await api.issuesOf(trackerId)

  for (const device of [a, b]) device.disconnect()
  await restore()
  await app.newIssue(b.page, 'Pick the plums')
  await a.reconnect()
  await expect.poll(() => api.issuesOf(trackerId)).toEqual(before)
  await b.reconnect()

  await expect(app.listedTitles(a.page)).toHaveText(['Pick the plums', 'Prune the pears'])
  for (const { page } of [a, b]) await expect(page.getByRole('alert')).toHaveCount(0)
})
