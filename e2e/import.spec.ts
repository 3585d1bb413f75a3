import { expect, type Page } from '@playwright/test'
import { button, chooseFromMenu, filterBox, issueRows, link, textbox } from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/fixtures.ts'

const file = (name: string, text: string) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(text, 'latin1'),
})

/** Both its dates and its code page can be read in more than one way. */
const SHEET = file(
  'shed.csv',
  [
    'ID;Title;Status;Assignee;Due date;Area;Cost',
    '1;Oil the hinge;Waiting;Bjørn;03/04/2026;Door;12',
    '2;Paint the wall;Parked;Ada;05/06/2026;Wall;40',
  ].join('\r\n'),
)
const DAMAGED = file('cut.json', '[{"number": 1, "title": "Whole"},\n{"number": 2, "title": "Cut sh')

const choose = (page: Page, chosen: typeof SHEET) => page.getByLabel('Files to import').setInputFiles(chosen)

test('an ambiguous spreadsheet is asked about, remapped, resumed and imported once, offline', async ({
  device,
}) => {
  const { page, context } = await device()
  const dialog = page.getByRole('dialog')
  const preview = page.getByRole('region', { name: 'Preview' })
  const trackers = page.getByRole('navigation', { name: 'Sidebar' }).getByRole('link', { name: /shed|cut/i })
  await page.goto('/')
  await page.evaluate(() => navigator.serviceWorker.ready)
  await context.setOffline(true)
  await page.reload()
  await button(page, 'Import issues').click()

  await test.step('a damaged file is refused, and the chooser stays ready', async () => {
    await choose(page, DAMAGED)
    await expect(dialog.getByRole('alert')).toContainText(/“cut.json” cannot be imported.*line 2/i)
    await expect(button(dialog, 'Import')).toBeDisabled()
    await expect(trackers).toHaveCount(0)
    await expectAccessible(page)
  })

  await test.step('nothing is imported until both questions are answered', async () => {
    await choose(page, SHEET)
    await dialog.getByRole('radio', { name: /Bjørn.*1252/ }).check()
    await expect(dialog.getByRole('status')).toHaveText('Choose the date order first.')
    await expect(button(dialog, 'Import')).toBeDisabled()
    await dialog.getByRole('radio', { name: '4 March 2026 Month first' }).check()
    await expect(preview).toContainText('Mar 4, 2026')
  })

  await test.step('the preview follows the mappings', async () => {
    await dialog.getByLabel('Column Area').selectOption('Labels')
    await dialog.getByLabel('Column Cost').selectOption('Skip')
    await dialog.getByRole('button', { name: /^Statuses/ }).click()
    await dialog.getByLabel('Status Waiting').selectOption('In progress')
    await dialog.getByLabel('Status Parked').selectOption('New: cancelled')
    await dialog.getByRole('button', { name: /^People/ }).click()
    await dialog.getByLabel('Person Bjørn').selectOption('Me')
    await textbox(dialog, 'Tracker name').fill('Shed')
    await expect(preview).toContainText('issues2open1comments0labels2milestones0fields0')
    await expect(button(dialog, 'Import')).toBeEnabled()
    await expectAccessible(page)
  })

  await test.step('after a cancel and a reload, the same file resumes with the same choices', async () => {
    // Both clicks are in one task, so the import cannot finish between them.
    await button(dialog, 'Import').evaluate(async (start: HTMLElement) => {
      await start.click()
      ;(start.previousElementSibling as HTMLElement).click()
    })
    await expect(dialog.getByRole('note')).toContainText('stopped at 0 of 2 issues')
    await page.reload()
    await button(page, 'Import').click()
    await expect(dialog.getByRole('note')).toContainText('To resume it, choose shed.csv again.')
    await choose(page, SHEET)
    await expect(dialog.getByRole('note')).toContainText('The import into “Shed” stopped')
    await button(dialog, 'Import').click()
    await expect(issueRows(page)).toHaveText([/Oil the hinge.*Door/])
    await expect(trackers).toHaveCount(1)
    await link(page, 'Oil the hinge').click()
    await expect(button(page, 'Change status')).toHaveText('In progress')
    await expect(button(page, 'Change assignees')).toContainText('You')
    await expect(page.getByRole('main')).toContainText('Mar 4')
  })

  await test.step('the same file again adds nothing', async () => {
    await trackers.click()
    await chooseFromMenu(page, 'Tracker menu', /^Import/)
    await choose(page, SHEET)
    await expect(preview).toContainText('already has 2 issues')
    await button(dialog, 'Import').click()
    await expect(dialog).toBeHidden()
    await filterBox(page).fill('')
    await expect(issueRows(page)).toHaveCount(2)
  })
})
