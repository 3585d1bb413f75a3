import { expect } from '@playwright/test'
import { seedTracker } from './support/api-client.ts'
import { button, issueRows, issueTitle, textbox } from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

const palette = (page) => page.getByRole('dialog', { name: 'Command palette' })

async function run(page, search) {
  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type(search)
  await page.keyboard.press('Enter')
  await expect(palette(page)).toBeHidden()
}

test('the palette finds issues in any tracker and runs commands, and loses no key while it loads', async ({
  api,
  signedIn,
  tracker,
}) => {
  const other = await seedTracker(api, 0)
  await other.create(1, 'Prune the roses')
  await tracker.comment(3, 'Slugs again')
  const { page, open } = await signedIn()
  let release = () => {}
  const held = new Promise<void>((resolve) => (release = resolve))
  await page.route('**/assets/palette-*.js', (route) => held.then(() => route.continue()))
  await open(tracker.path)

  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type('roses prune\n')
  release()
  await expect(issueTitle(page)).toHaveText('Prune the roses')
  await run(page, '#2')
  await expect(page).toHaveURL(tracker.issuePath(2))

  await textbox(page, 'Comment').fill('Half a thought')
  await page.keyboard.press('ControlOrMeta+k')
  await expect(palette(page).getByRole('option', { name: 'New issue C' })).toBeVisible()
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(textbox(page, 'Comment')).toBeFocused()

  await run(page, 'new issue')
  await expect(textbox(page, 'Title')).toBeFocused()
  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.press('Escape')
  await expect(textbox(page, 'Title')).toBeFocused()
  await run(page, 'slugs')
  await expect(issueRows(page)).toHaveText([/Issue 3/])
  await expect(page.getByRole('dialog')).toBeHidden()

  await page.getByRole('searchbox').fill('label:none ')
  await expect(page.getByRole('note')).toContainText('no label called')
  await run(page, 'sort oldest')
  await page.keyboard.press('ControlOrMeta+k')
  await page.keyboard.type('show clo')
  await expect(palette(page).getByRole('option').first().locator('mark')).toHaveText(['Show', 'clo'])
  await page.keyboard.press('Enter')
  await expect(page.getByRole('searchbox')).toHaveValue('label:none sort:created-asc is:closed')
})

test('Mod+Z undoes what a toast offers to, once, and single keys can be turned off', async ({
  a: { page },
}) => {
  const { keyboard } = page
  const status = button(page, 'Change status')
  await expect(status).toHaveText('Todo')
  await run(page, 'change status')
  await keyboard.type('done\n')
  await expect(status).toHaveText('Done')

  await run(page, 'delete tracker')
  await expect(button(page, 'Undo')).toBeVisible()
  await keyboard.press('ControlOrMeta+z')
  await expect(page.getByText('Undone: Moved “Garden” to the trash')).toBeVisible()
  await expect(button(page, 'Undo')).toBeHidden()
  await page.goBack()
  await textbox(page, 'Comment').press('ControlOrMeta+z')
  await textbox(page, 'Comment').blur()
  await keyboard.press('ControlOrMeta+z')
  await expect(status).toHaveText('Todo')
  await keyboard.press('ControlOrMeta+Shift+z')
  await expect(status).toHaveText('Done')
  await expect(page.getByText(/^Redone: .* \(#1\)$/)).toBeVisible()

  await keyboard.press('?')
  await page.getByRole('switch', { name: 'Single-key shortcuts' }).uncheck()
  await expectAccessible(page)
  await page.reload()
  await expect(status).toBeVisible()
  await keyboard.press('e')
  await run(page, 'single-key on')
  await expect(textbox(page, 'Title')).toBeHidden()
  await keyboard.press('e')
  await expect(textbox(page, 'Title')).toBeFocused()
})
