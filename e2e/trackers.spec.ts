import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import {
  button,
  chooseFromMenu,
  issueRows,
  link,
  newIssue,
  newTracker,
  syncStatus,
  textbox,
} from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { holdAnswer } from './support/faults.ts'
import { test } from './support/sync-fixtures.ts'

const sidebar = (page) => page.getByRole('navigation', { name: 'Sidebar' })
const heading = (page) => page.getByRole('heading', { level: 1 })

test('a tracker is made, starred, deleted, brought back and erased', async ({ device }) => {
  const { page } = await device({ serviceWorkers: 'block' })
  await page.goto('/')
  await newTracker(page, 'Attic')
  await link(page, 'Dashboard').click()
  const path = await newTracker(page, 'Shed')
  await expect(page).toHaveTitle('Shed · Cairn')
  await newIssue(page, 'Fix the hinge')
  await expect(issueRows(page)).toContainText(/#1(?!\?)/)
  await expect(page.getByRole('img', { name: 'Not synced yet' })).toBeHidden()

  await button(page, 'Star').click()
  await expect(sidebar(page).getByRole('link', { name: 'Kept only in this browser' })).toHaveText([
    /Shed/,
    /Attic/,
  ])

  await chooseFromMenu(page, 'Tracker menu', 'Delete tracker')
  await expect(sidebar(page).getByText('Shed')).toBeHidden()
  await button(page, 'Undo').click()
  await link(page, 'Shed').click()

  await chooseFromMenu(page, 'Tracker menu', 'Delete tracker')
  await link(page, 'Trash').click()
  await button(page, 'Restore').click()
  await sidebar(page).getByText('Shed').click()
  await expect(issueRows(page)).toHaveCount(1)

  await chooseFromMenu(page, 'Tracker menu', 'Delete tracker')
  await link(page, 'Trash').click()
  await button(page, 'Erase').click()
  await expect(page.getByRole('dialog')).toContainText('1 issue')
  await button(page, 'Erase for good').click()
  await expect(page.getByText('The trash is empty')).toBeVisible()
  await page.goto(path)
  await expect(page.getByRole('heading', { name: 'Tracker not found' })).toBeVisible()
})

test('rule 7: a rename does not overwrite a name that came while it was typed', async ({
  api,
  signedIn,
  tracker,
}) => {
  const { page, open } = await signedIn()
  await open(tracker.path)
  await chooseFromMenu(page, 'Tracker menu', 'Rename')
  await textbox(page, 'Name').fill('Orchard')
  await api.push({ name: 'tracker.rename', trackerId: tracker.id, args: { base: 'Garden', value: 'Meadow' } })
  await expect(heading(page)).toHaveText('Meadow')

  await button(page, 'Rename').click()
  await expect(page.getByRole('dialog')).toContainText('renamed “Meadow”')
  await button(page, 'Rename').click()
  await expect(heading(page)).toHaveText('Orchard')
  await expect(button(page, 'Tracker menu')).toBeFocused()
})

test('a tracker is not called missing before the server has answered', async ({ signedIn }) => {
  const { page, proxy } = await signedIn()
  const pull = holdAnswer()
  proxy.on('/api/sync/pull', pull)
  await page.goto(`/t/${randomUUID()}`)
  await pull.reached
  await expect(page.getByText('Looking for this tracker')).toBeVisible()
  pull.release()
  await expect(page.getByRole('heading', { name: 'Tracker not found' })).toBeVisible()
})

for (const [colorScheme, width] of [
  ['light', 1440],
  ['dark', 390],
]) {
  test(`the screens are accessible, ${colorScheme} at ${width} px`, async ({ device }) => {
    const { page } = await device({ serviceWorkers: 'block', colorScheme, viewport: { width, height: 800 } })

    async function check(mainButton) {
      await expect(page.getByRole('button', { name: mainButton })).toHaveCount(1)
      await expect(syncStatus(page)).toBeInViewport()
      await expectAccessible(page)
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width)
    }

    await page.goto('/')
    await check('New tracker')
    await button(page, 'Try a sample').click()
    await expect(issueRows(page)).toHaveCount(7)
    await check('New issue')
    if (width === 390) await button(page, 'Open the sidebar').click()
    await link(page, 'Dashboard').click()
    await expect(page.getByRole('dialog')).toBeHidden()
    await expect(page.getByText('7 open · 2 closed')).toBeVisible()
    await check('New tracker')
  })
}

test('a chosen colour scheme is in place before the app’s script runs', async ({ device }) => {
  const { page } = await device({ serviceWorkers: 'block', colorScheme: 'light' })
  await page.goto('/')
  await chooseFromMenu(page, 'Theme', 'Dark')
  await page.route('**/assets/*.js', (route) => route.abort())
  await page.reload()
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(13, 14, 15)')
})
