import { randomUUID } from 'node:crypto'
import { expect, type Locator, type Page } from '@playwright/test'
import type { Intent } from '#shared/operations/intent.ts'
import * as app from '../support/app-actions.ts'
import { expectAccessible } from '../support/expect-accessible.ts'
import { test } from '../support/sync-fixtures.ts'

const creating = (trackerId: string, kind: string, name: string, rest = {}) =>
  ({ name: `${kind}.create`, trackerId, args: { id: randomUUID(), name, ...rest } }) as Intent

async function restoreAfterReload(page: Page, name: string) {
  await expect(page.getByText(new RegExp(`^Deleted the \\w+ “${name}”`))).toBeVisible()
  await page.reload()
  await expect(app.button(page, `Restore ${name}`)).toBeVisible()
  await app.button(page, `Restore ${name}`).click()
  await expect(app.button(page, `Restore ${name}`)).toBeHidden()
}

/** A person's double click, whose second half comes after the list has closed up. */
async function slowDoubleClick(control: Locator, closedUp: () => Promise<void>) {
  await control.click()
  await closedUp()
  await control.page().mouse.down({ clickCount: 2 })
  await control.page().mouse.up({ clickCount: 2 })
}

test('a deleted setting of every kind can be restored after a reload', async ({ a, api, tracker }) => {
  const { page } = a
  const fieldId = randomUUID()
  await api.push(
    creating(tracker.id, 'field', 'Size', { id: fieldId, type: 'choice' }),
    creating(tracker.id, 'choice', 'Large', { fieldId, color: '#336699' }),
    creating(tracker.id, 'label', 'bug', { color: '#336699' }),
    creating(tracker.id, 'milestone', 'Spring'),
    creating(tracker.id, 'template', 'Idea', { body: '' }),
    creating(tracker.id, 'view', 'Mine', { query: '', layout: 'list' }),
  )
  for (const [path, name] of [
    ['settings/fields', 'Large'],
    ['settings/fields', 'Size'],
    ['settings/labels', 'bug'],
    ['settings/templates', 'Idea'],
    ['milestones', 'Spring'],
    ['settings', 'Backlog'],
    ['settings/views', 'Mine'],
  ]) {
    await a.open(`${tracker.path}/${path}`)
    await app.button(page, `Delete ${name}`).click()
    if (name === 'Backlog') await app.button(page, 'Delete status').click()
    await restoreAfterReload(page, name)
    await expect(app.button(page, `Delete ${name}`)).toBeVisible()
  }
  await app.button(page, 'Delete Mine').click()
  await expectAccessible(page)
})

test('a double click, a double tap and a held key each remove one thing', async ({
  signedIn,
  api,
  tracker,
}) => {
  const names = ['A', 'B', 'C', 'D']
  await api.push(
    ...names.map((name) => creating(tracker.id, 'field', name, { type: 'text' })),
    ...names.map((name) =>
      tracker.intent(1, 'issue.attach', { id: randomUUID(), name, type: 'text/plain', bytes: 1 }),
    ),
  )
  const a = await signedIn({ hasTouch: true })
  const { page } = a
  await a.open(`${tracker.path}/settings/fields`)
  const bin = (name: string) => app.button(page, `Delete ${name}`)
  await slowDoubleClick(bin('A'), () => expect(bin('A')).toBeHidden())
  // Changes are saved in order, so once a later one shows, a stray one would show too.
  await bin('D').click()
  await expect(bin('D')).toBeHidden()
  await expect(bin('B')).toBeVisible()

  // Safari numbers every tap as a first click. The taps are given their times, so a slow machine changes nothing.
  const devTools = await a.context.newCDPSession(page)
  const { x, y } = await bin('B').boundingBox()
  const start = Date.now() / 1000
  for (const timestamp of [start, start + 0.2]) {
    const touchPoints = [{ x: x + 10, y: y + 10 }]
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints, timestamp })
    await devTools.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [], timestamp })
    await expect(bin('B')).toBeHidden()
  }
  await app.button(page, 'Restore D').click()
  await expect(bin('D')).toBeVisible()
  await expect(bin('C')).toBeVisible()

  await a.open(tracker.issuePath(1))
  const cross = (name: string) => app.button(page, `Remove ${name}`)
  await slowDoubleClick(cross('A'), () => expect(cross('A')).toBeHidden())
  await app.addComment(page, 'A later change')
  await expect(cross('B')).toBeVisible()

  await app.openList(page)
  await app.listedTitles(page).first().focus()
  await page.keyboard.down('Delete')
  await expect(app.issueRows(page)).toHaveCount(2)
  await page.keyboard.down('Delete')
  await page.keyboard.up('Delete')
  await app.newIssue(page, 'A later change')
  await expect(app.link(page, 'A later change')).toBeVisible()
  await expect(app.issueRows(page)).toHaveCount(3)
})
