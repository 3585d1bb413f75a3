import { expect } from '@playwright/test'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

const conflictIn = (page, place) =>
  page.getByRole('region', { name: `Your change to ${place} is in conflict` })

test('rule 7: a conflict shows both values, and one step keeps either', async ({ a, signedIn, tracker }) => {
  const b = await signedIn()
  await b.open(tracker.issuePath(1))
  b.disconnect()
  await app.retitle(a.page, 'Plant red tulips')
  await app.setStatus(a.page, 'Done')
  await app.expectStatus(a.page, 'Synced')
  await app.retitle(b.page, 'Plant white tulips')
  await app.setStatus(b.page, 'Backlog')
  await b.reconnect()

  const title = conflictIn(b.page, 'the title')
  await expect(title.locator('mark')).toHaveText(['red', 'white'])
  await expect(conflictIn(a.page, 'the status').getByRole('figure')).toContainText(['Done', 'Backlog'])
  await expect(app.link(b.page, 'Compare them')).toBeHidden()
  await expectAccessible(b.page)
  await app.button(title, 'Keep current').click()
  await app.button(conflictIn(a.page, 'the status'), 'Use the other').click()

  for (const { page } of [a, b]) {
    await expect(page.getByRole('figure')).toHaveCount(0)
    await expect(app.issueTitle(page)).toHaveText('Plant red tulips')
    await expect(app.button(page, 'Change status')).toHaveText('Backlog')
  }
  await a.page.getByText('settled a conflict in the title').click()
  await expect(app.activity(a.page).locator('ins')).toHaveText('white')
})

test('a combined version outlasts a reload, and its conflict being resolved elsewhere', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  const write = (value, base = 'Water\nWeed') => tracker.intent(1, 'issue.edit', { body: { base, value } })
  await api.push(write('Water\nWeed', ''), write('Water daily\nWeed'), write('Water weekly\nHoe'))
  await app.button(page, 'Combine both…').click()
  await expect(app.textbox(page, 'Combined version')).toHaveValue('Water daily\nHoe')
  await app.textbox(page, 'Combined version').fill('Water daily, weekly in winter')

  const kept = {
    field: 'body',
    other: 'Water weekly\nHoe',
    base: 'Water daily\nWeed',
    value: 'Water daily\nWeed',
  }
  await api.push(tracker.intent(1, 'conflict.resolve', kept))
  await page.reload()
  await expect(app.activity(page)).toContainText('settled a conflict')
  await app.button(page, 'Use this version').click()

  await expect(conflictIn(page, 'the description')).toBeHidden()
  const resolved = { body: 'Water daily, weekly in winter', conflicts: [] }
  await expect.poll(async () => (await tracker.issues())[0]).toMatchObject(resolved)
})
