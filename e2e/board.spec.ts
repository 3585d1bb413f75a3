import { expect, type Locator, type Page } from '@playwright/test'
import { rankOf } from '#shared/model/summary.ts'
import { signUpByApi } from './support/api-client.ts'
import { expectStatus, filterBox, issueTitle, link } from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'
import { inviteByApi } from './support/team-steps.ts'

const column = (page: Page, name: string) => page.getByRole('region', { name, exact: true })
const titles = (page: Page, name: string) => column(page, name).getByRole('listitem').getByRole('link')
const named = (...numbers: number[]) => numbers.map((number) => `Issue ${number}`)

async function middleOf(target: Locator) {
  const box = await target.boundingBox()
  if (!box) throw new Error(`${target} is not on the screen.`)
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
}

async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key)
}

test.use({ issueCount: 40 })

test('cards move by mouse and keyboard, undo in one step, and reach the server in order', async ({
  signedIn,
  tracker,
}) => {
  const { page, open } = await signedIn({ viewport: { width: 1600, height: 700 } })
  const said = (text: string) => expect(page.locator('[aria-live]', { hasText: text })).toHaveCount(1)
  async function drag(number: number, onto: Locator, down = 0) {
    const [from, to] = [await middleOf(link(page, `Issue ${number}`)), await middleOf(onto)]
    await page.mouse.move(from.x, from.y)
    await page.mouse.down()
    await page.mouse.move(to.x, to.y + down, { steps: 3 })
    await expect(page.locator('[data-target]')).toHaveCount(1)
    await page.mouse.up()
  }

  await open(`${tracker.path}?layout=board`)
  await expect(column(page, 'Todo').locator('header')).toHaveText('Todo40')
  expect(await titles(page, 'Todo').count()).toBeLessThan(15)

  await drag(40, column(page, 'Done'))
  await expect(titles(page, 'Done')).toHaveText(named(40))
  await drag(39, link(page, 'Issue 40'), 40)
  await expect(titles(page, 'Done')).toHaveText(named(40, 39))
  await drag(38, link(page, 'Issue 40'), -30)
  await expect(titles(page, 'Done')).toHaveText(named(38, 40, 39))
  await expect.poll(async () => (await tracker.issues())[37]?.closedAt).toBeTruthy()
  await expectStatus(page, 'Synced')
  await page.keyboard.press('ControlOrMeta+z')
  await expect(titles(page, 'Todo').first()).toHaveText('Issue 38')

  await link(page, 'Issue 38').focus()
  await press(page, 'j Space ArrowRight')
  await said('In progress, position 1 of 1.')
  await press(page, 'Escape')
  await said('Cancelled. #37 is back in Todo, position 2 of 38.')
  await press(page, 'Space End Space')
  await expect(link(page, 'Issue 37')).toBeInViewport()
  await press(page, 'k Space ArrowRight ArrowRight ArrowDown Space')
  await said('Dropped #1 in Done, position 2 of 3.')
  await expect(titles(page, 'Done')).toHaveText(named(40, 1, 39))
  await expectAccessible(page)

  const onServer = async (closed: boolean) =>
    (await tracker.issues())
      .filter(({ closedAt }) => (closedAt !== null) === closed)
      .sort((a, b) => rankOf(b) - rankOf(a))
      .map(({ number }) => number)
  await expect.poll(() => onServer(true)).toEqual([40, 1, 39])
  expect((await onServer(false)).slice(-2)).toEqual([2, 37])

  await press(page, 'Enter')
  await expect(issueTitle(page)).toHaveText('Issue 1')
  await press(page, 'j')
  await expect(issueTitle(page)).toHaveText('Issue 39')
  await page.goBack()
  await expect(link(page, 'Issue 39')).toBeFocused()

  await press(page, 'x K p')
  await page.keyboard.type('urgent\n')
  await expect(column(page, 'Done').getByRole('img', { name: /urgent/i })).toHaveCount(2)
  await expect(link(page, 'Issue 1')).toBeFocused()
  await press(page, 'Escape d')
  await expect(page.getByRole('combobox', { name: 'Search: Due date' })).toBeFocused()
  await press(page, 'Enter')
  await expect.poll(async () => (await tracker.issues())[0]?.dueOn).toBeTruthy()
  await press(page, 'ControlOrMeta+z')
  await expect(page.getByText(/^Undone: .*due date.*#1\b/)).toBeVisible()
  await press(page, 'Delete')
  await expect(titles(page, 'Done')).toHaveText(named(40, 39))
  await expect(link(page, 'Issue 39')).toBeFocused()

  await filterBox(page).fill('status:Todo sort:number-asc')
  await expect(page.getByText('dragging changes only their status')).toBeVisible()
  await drag(2, column(page, 'Backlog'))
  await expect
    .poll(async () => (await tracker.issues())[1]?.history.at(-1))
    .toMatchObject({ field: 'statusId' })
  await expect(titles(page, 'Backlog')).toHaveText(named(2))
  expect((await tracker.issues())[1]?.rank).toBeUndefined()
})

test('a long press lifts a card and the edge scrolls the board; a viewer moves nothing', async ({
  signedIn,
  tracker,
  server,
  api,
}) => {
  const { page, context, open } = await signedIn({
    viewport: { width: 390, height: 844 },
    hasTouch: true,
    colorScheme: 'dark',
  })
  const session = await context.newCDPSession(page)
  const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: { x: number; y: number }[]) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints })

  await open(`${tracker.path}?layout=board`)
  await link(page, 'Issue 39').scrollIntoViewIfNeeded()
  const start = await middleOf(link(page, 'Issue 39'))
  await touch('touchStart', start)
  await expect(page.locator('[data-lifted]')).toBeVisible()
  await touch('touchMove', { x: 385, y: start.y })
  await expect(column(page, 'Cancelled')).toBeInViewport({ ratio: 0.99 })
  await touch('touchEnd')
  await expect(titles(page, 'Cancelled')).toHaveText(named(39))
  await expect.poll(async () => (await tracker.issues())[38]?.closedAt).toBeTruthy()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390)
  await expectAccessible(page)

  const ben = await signUpByApi(server.url, 'Ben')
  const token = (await inviteByApi(api, tracker.id, 'owner')).split('/').at(-1)
  await ben.post(`/api/v1/invitations/${token}/accept`, {})
  const args = { memberId: api.id, base: 'owner', value: 'viewer' } as const
  await ben.push({ name: 'member.set-role', trackerId: tracker.id, args })
  await expect(column(page, 'Backlog')).toContainText('No issues')
  await link(page, 'Issue 40').focus()
  await press(page, 'Space ArrowDown')
  await expect(link(page, 'Issue 38')).toBeFocused()
  await link(page, 'Issue 38').hover()
  await page.mouse.down()
  await page.mouse.move(10, 600, { steps: 3 })
  await expect(page.locator('[data-lifted]')).toHaveCount(0)
})
