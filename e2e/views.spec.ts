import { expect } from '@playwright/test'
import { signUpByApi } from './support/api-client.ts'
import { button, filterBox, link, listedTitles, textbox } from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'
import { inviteByApi } from './support/team-steps.ts'

const viewLinks = (page) => page.getByRole('navigation', { name: 'Sidebar' }).locator('a[href*="view="]')

async function nameView(page, name) {
  await textbox(page, 'Name').fill(name)
  await page.keyboard.press('Enter')
  await expect(button(page, `View: ${name}`)).toBeFocused()
}

async function viewMenu(page, item) {
  await page.getByRole('button', { name: /^View: / }).click()
  await page.getByRole('menuitem', { name: item }).click()
}

test('a shared view reaches a teammate, and a personal one does not', async ({
  api,
  device,
  server,
  signedIn,
  tracker,
}) => {
  const account = await signUpByApi(server.url, 'Ben')
  const token = (await inviteByApi(api, tracker.id, 'viewer')).split('/').at(-1)
  await account.post(`/api/v1/invitations/${token}/accept`, {})
  const [{ page: ada, open }, { page: ben, context }] = [
    await signedIn(),
    await device({ serviceWorkers: 'block' }),
  ]
  await context.addCookies([account.cookie()])
  await Promise.all([open(tracker.path), ben.goto(tracker.path)])

  await button(ada, 'Display').click()
  await ada.getByRole('menuitemradio', { name: 'Priority' }).click()
  await filterBox(ada).fill('#1')
  await link(ada, 'Issue 1').click()
  await expect(filterBox(ada)).toBeHidden()
  await ada.goBack()
  await expect(ada).toHaveURL(`${tracker.path}?q=%231&group=priority`)
  await button(ada, 'Save view').click()
  await nameView(ada, 'Mine')

  await filterBox(ada).fill('#2')
  await button(ada, 'Save as new').click()
  await ada.getByRole('checkbox', { name: /^Share/ }).check()
  await nameView(ada, 'Ours')
  await expect(viewLinks(ada)).toHaveText([/^Mine/, 'Ours'])
  await expect(ada.locator('nav [aria-current="page"]')).toHaveText('Ours')
  await expect(viewLinks(ben)).toHaveText(['Ours'])
  await viewLinks(ben).click()
  await expect(listedTitles(ben)).toHaveText(['Issue 2'])

  await filterBox(ada).fill('#3')
  await expectAccessible(ada)
  await button(ada, 'Update view').click()
  await expect(listedTitles(ben)).toHaveText(['Issue 3'])

  await filterBox(ben).fill('#1')
  await expect(button(ben, 'Save as new')).toBeVisible()
  await expect(button(ben, 'Update view')).toBeHidden()
  await button(ben, 'Reset').click()
  await expect(filterBox(ben)).toHaveValue('#3')

  await viewMenu(ada, 'Delete view')
  await expect(viewLinks(ben)).toHaveCount(0)
  await button(ada, 'Undo').click()
  await viewMenu(ada, 'Rename view')
  await nameView(ada, 'Third')
  await expect(viewLinks(ben)).toHaveText(['Third'])
  await viewMenu(ada, 'Make view personal')
  await expect(viewLinks(ben)).toHaveCount(0)
  await viewMenu(ada, 'Share view')
  await expect(viewLinks(ben)).toHaveText(['Third'])
})

test('the filter box completes qualifiers and values, and stays out of a plain search', async ({
  api,
  signedIn,
  tracker,
}) => {
  await api.push(tracker.intent(2, 'issue.edit', { priority: { base: 'none', value: 'high' } }))
  const { page, open } = await signedIn()
  await open(tracker.path)
  const box = filterBox(page)
  const options = page.getByRole('option')
  const { keyboard } = page

  await box.fill('iss')
  await box.press('Backspace')
  await expect(page.getByRole('button', { name: /^is:/ })).toBeVisible()
  await expect(options).toHaveCount(0)
  await keyboard.press('ArrowDown')
  await expect(link(page, 'Issue 3')).toBeFocused()

  await box.fill('-sta')
  await keyboard.press('Tab')
  await expect(options).toHaveText(['Backlog', 'Todo', 'In progress', 'Done', 'Cancelled'])
  await keyboard.press('ArrowUp')
  await expect(box).toHaveAttribute('aria-activedescendant', await options.last().getAttribute('id'))
  await expectAccessible(page)
  await keyboard.press('Enter')
  await keyboard.type(',prog')
  await options.click()
  await expect(box).toHaveValue('-status:Cancelled,"In progress" ')

  await keyboard.type('assignee:')
  await expect(options).toHaveText([/@me/, /Ada/])
  await keyboard.press('Escape')
  await expect(options).toHaveCount(0)
  await expect(box).toBeFocused()

  await box.fill('is:open')
  await button(page, 'More').click()
  await page.getByRole('option', { name: 'Priority' }).click()
  await page.getByRole('option', { name: 'High' }).click()
  await expect(box).toHaveValue('is:open priority:high')
  await expect(listedTitles(page)).toHaveText(['Issue 2'])
  await keyboard.press('Escape')
  await expect(button(page, 'More 1')).toBeFocused()
  await keyboard.press('Enter')
  await expect(options).toHaveText(['Priority', 'Milestone', 'Due date'])
  await button(page, 'More 1').click({ force: true })
  await expect(options).toHaveCount(0)
})
