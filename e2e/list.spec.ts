import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import {
  button,
  chooseFromMenu,
  filterBox,
  issueRows,
  issueTitle,
  link,
  listedTitles,
  newIssue,
  textbox,
} from './support/app-actions.ts'
import { runSql } from './support/server-database.ts'
import { test } from './support/sync-fixtures.ts'

const filterInUrl = (page) => new URL(page.url()).searchParams.get('q')

async function pick(page, menu, choice) {
  await page.getByRole('button', { name: menu }).click()
  await page.getByRole('combobox').fill(choice)
  await page.getByRole('option', { name: choice, exact: true }).click()
  await page.keyboard.press('Escape')
}

test('the box, the menus and the URL hold one and the same filter', async ({ device }) => {
  const { page } = await device({ serviceWorkers: 'block' })
  await page.goto('/')
  await button(page, 'Try a sample').click()
  await expect(filterBox(page)).toHaveValue('is:open')
  for (const name of ['Open 7', 'Closed 2', 'All 9']) await expect(button(page, name)).toBeVisible()

  await pick(page, 'Label', 'bug')
  await pick(page, 'Assignee', 'Tomas')
  await expect(filterBox(page)).toHaveValue('is:open label:bug assignee:Tomas')
  await expect(listedTitles(page)).toHaveText([/drains the battery/])
  await expect(page.getByText('1 issue', { exact: true })).toBeVisible()

  await pick(page, 'Label', 'bug')
  await pick(page, 'Status', 'Done')
  await expect(listedTitles(page)).toHaveText([/Download a map region/])

  await filterBox(page).fill('')
  await expect.poll(() => filterInUrl(page)).toBe('')
  await page.reload()
  await expect(issueRows(page)).toHaveCount(9)

  await chooseFromMenu(page, 'Sort', 'Highest priority')
  await expect(listedTitles(page).first()).toHaveText(/Total climb/)
  expect(filterInUrl(page)).toBe('sort:priority-desc')

  await filterBox(page).fill('is:open leaderboard')
  await button(page, 'Show 1 issue').click()
  await expect(listedTitles(page)).toHaveText([/leaderboard/])

  await filterBox(page).fill('colour:red')
  await expect(page.getByRole('note')).toContainText('colour:')
  await filterBox(page).fill('label:bgu ')
  await expect(page.getByRole('note')).toHaveText('This tracker has no label called “bgu”.')
  await page.getByRole('link', { name: 'Hiking app' }).click()
  await expect(filterBox(page)).toHaveValue('is:open')
})

test('search reaches comments, and follows what is written and deleted', async ({
  api,
  signedIn,
  tracker,
}) => {
  await tracker.comment(1, 'The Crème brûlée torch is missing')
  const { page, open } = await signedIn()
  await open(tracker.path)
  expect(page.workers().filter((worker) => worker.url().includes('search-worker'))).toEqual([])

  await filterBox(page).pressSequentially('creme ')
  await expect(listedTitles(page)).toHaveText(['Issue 1'])
  await expect(issueRows(page)).toContainText('The Crème brûlée torch is missing')
  await page.keyboard.type('ISS ')
  await expect(issueRows(page).locator('mark')).toHaveText(['Iss', 'Crème'])

  const commentId = randomUUID()
  await api.push(tracker.intent(3, 'comment.add', { commentId, body: 'More crème' }))
  await expect(listedTitles(page)).toHaveText(['Issue 3', 'Issue 1'])

  await link(page, 'Issue 3').focus()
  await api.push(tracker.intent(3, 'comment.delete', { commentId }), tracker.intent(1, 'issue.delete', {}))
  await expect(page.locator(':focus')).toContainText('No issues match')

  await chooseFromMenu(page, 'Tracker menu', 'Deleted issues')
  await expect(listedTitles(page)).toHaveText(['Issue 1'])
})

test.describe('a long list', () => {
  test.use({ issueCount: 300 })

  test('is windowed, moves by keys, and is found as it was left', async ({ signedIn, tracker }) => {
    const { page, open } = await signedIn()
    await open(tracker.path)
    await expect(page.getByText('300 issues')).toBeVisible()
    expect(await issueRows(page).count()).toBeLessThan(40)

    await page.keyboard.press('/')
    await page.keyboard.type('sort:number-asc')
    await page.keyboard.press('Escape')
    await expect(link(page, 'Issue 1')).toBeFocused()
    for (const key of `${'j'.repeat(40)}k`) await page.keyboard.press(key)
    const row = link(page, 'Issue 40')
    await expect(row).toBeFocused()
    await expect(row).toBeInViewport()
    const place = await row.boundingBox()

    await page.keyboard.press('Enter')
    await expect(issueTitle(page)).toHaveText('Issue 40')
    await page.goBack()
    await expect(filterBox(page)).toHaveValue('is:open sort:number-asc')
    await expect(row).toBeFocused()
    expect(await row.boundingBox()).toEqual(place)

    await page.keyboard.press('c')
    await expect(textbox(page, 'Title')).toBeFocused()
    await expect(textbox(page, 'Title')).toBeEmpty()
    await page.keyboard.press('Escape')
    await expect(row).toBeFocused()

    await page.keyboard.press('Enter')
    await expect(issueTitle(page)).toHaveText('Issue 40')
    for (const key of 'jjjjj') await page.keyboard.press(key)
    await expect(issueTitle(page)).toHaveText('Issue 45')
    await page.keyboard.press('Escape')
    await expect(link(page, 'Issue 45')).toBeFocused()
    await expect(link(page, 'Issue 45')).toBeInViewport()

    await filterBox(page).fill('sort:number-desc')
    await expect(link(page, 'Issue 300')).toBeInViewport()
  })

  test('is found as it was left when its rows matched by their comments', async ({
    api,
    signedIn,
    tracker,
  }) => {
    const comment = (_, index) =>
      tracker.intent(index + 1, 'comment.add', { commentId: randomUUID(), body: 'Needs compost' })
    await api.push(...Array.from({ length: 200 }, comment))
    const { page, open } = await signedIn()
    await open(`${tracker.path}?q=compost sort:number-asc`)
    await expect(page.getByText('200 issues')).toBeVisible()
    await page.getByRole('list', { name: 'Issues' }).evaluate((list) => list.parentElement.scrollTo(0, 5500))
    const row = link(page, 'Issue 150')
    const place = await row.boundingBox()

    await row.click()
    await expect(issueTitle(page)).toHaveText('Issue 150')
    await page.goBack()
    await expect(row).toBeFocused()
    expect(await row.boundingBox()).toEqual(place)
  })

  test('has rows in the very frame that scrolls it', async ({ signedIn, tracker }) => {
    const { page, open } = await signedIn()
    await open(tracker.path)
    await expect(page.getByText('300 issues')).toBeVisible()
    const drawn = await page.getByRole('list', { name: 'Issues' }).evaluate(async (list) => {
      list.parentElement.scrollTo({ top: list.clientHeight / 2 })
      await new Promise(requestAnimationFrame)
      return list.textContent
    })
    expect(drawn).toContain('Issue 145')
  })
})

test('a row that is rewritten drops the time of its last issue', async ({ signedIn, tracker }) => {
  const { page, open } = await signedIn()
  await open(tracker.path)
  const age = issueRows(page).first().locator('time')
  await age.hover()
  await expect(age).toHaveAttribute('title')
  await filterBox(page).fill('#1')
  await expect(listedTitles(page)).toHaveText(['Issue 1'])
  await expect(age).not.toHaveAttribute('title')
})

test('a click on a row’s age opens its issue, in a new tab if asked', async ({ signedIn, tracker }) => {
  const { page, open } = await signedIn()
  await open(tracker.path)
  const age = issueRows(page).first().locator('time')
  const [tab] = await Promise.all([
    page.context().waitForEvent('page'),
    age.click({ modifiers: ['ControlOrMeta'] }),
  ])
  await expect(issueTitle(tab)).toHaveText('Issue 3')
  await tab.close()
  await age.click()
  await expect(issueTitle(page)).toHaveText('Issue 3')
})

test('an issue is marked, and its number provisional, until it has synced', async ({ signedIn, tracker }) => {
  const a = await signedIn()
  await a.open(tracker.path)
  a.disconnect()
  await newIssue(a.page, 'Written offline')
  const row = issueRows(a.page).filter({ hasText: 'Written offline' })
  await expect(row.getByRole('img', { name: 'Not synced yet' })).toBeVisible()
  await expect(row).toContainText('#4?')
  await expect(row.getByRole('link')).toHaveAttribute('href', /issues\/[\da-f-]{36}$/)

  await a.reconnect()
  await expect(row.getByRole('img', { name: 'Not synced yet' })).toBeHidden()
  await expect(row.getByRole('link')).toHaveAttribute('href', tracker.issuePath(4))
})

test('a viewer is offered nothing that edits', async ({ server, signedIn, tracker }) => {
  await runSql(
    server,
    `UPDATE streams SET doc = jsonb_set(doc, '{members,0,role}', '"viewer"') WHERE id = '${tracker.id}'`,
  )
  const { page, open } = await signedIn()
  await open(tracker.path)
  await expect(issueRows(page)).toHaveCount(3)
  await expect(button(page, 'New issue')).toBeHidden()
  await expect(issueRows(page).getByRole('checkbox')).toHaveCount(0)
  await page.keyboard.press('c')
  await button(page, 'Tracker menu').click()
  await expect(page.getByRole('menuitem')).toHaveText([
    'Milestones',
    'Settings',
    'Members',
    'Deleted issues',
    'Export',
  ])
  await expect(page.getByRole('dialog')).toBeHidden()
})
