import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import { button, issueRows, link, listedTitles, textbox } from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

const bar = (page) => page.getByRole('region', { name: 'Selection' })
const box = (page, name) => page.getByRole('checkbox', { name: `Select ${name}`, exact: true })
const option = (page, name) => page.getByRole('option', { name })
const headers = (page) => issueRows(page).getByRole('heading')
const numbersWhere = async (tracker, passes) =>
  (await tracker.issues()).filter(passes).map(({ number }) => number)

async function addLabel(api, tracker, name, numbers) {
  const id = randomUUID()
  await api.push(
    { name: 'label.create', trackerId: tracker.id, args: { id, name, color: '#e5484d' } },
    ...numbers.map((number) => tracker.intent(number, 'issue.label', { add: [id] })),
  )
  return id
}

test.describe('a dozen issues', () => {
  test.use({ issueCount: 12 })

  test('ten are triaged with no mouse', async ({ api, signedIn, tracker }) => {
    const bug = await addLabel(api, tracker, 'bug', [])
    const { page, open } = await signedIn()
    let deliverEditor
    const delivered = new Promise((resolve) => (deliverEditor = resolve))
    await page.route('**/list-controls-*.js', (route) => delivered.then(() => route.continue()))
    await open(`${tracker.path}?q=is:open+sort:number-asc`)
    const type = (keys) => page.keyboard.type(keys)
    const expectFocusOn = (number) => expect(link(page, `Issue ${number}`)).toBeFocused()

    // These keys are typed before the pickers have been downloaded.
    await type('jpurg\n')
    deliverEditor()
    await expect(issueRows(page).first().getByRole('img', { name: 'Urgent priority' })).toBeVisible()
    await expectFocusOn(1)

    await type('jaada\n')
    await page.keyboard.press('Escape')
    await type('jlbug\n')
    await page.keyboard.press('Escape')
    await expectFocusOn(3)

    await type('j')
    for (const number of [4, 5, 6]) {
      await type('sdone\n')
      await expectFocusOn(number + 1)
    }

    await type('JJJK')
    await expect(bar(page)).toContainText('3 selected')
    await type('phigh\n')
    await expect(page.getByText('Changed the priority of 3 issues')).toBeVisible()
    await page.keyboard.press('Escape')
    await expect(bar(page)).toBeHidden()

    await type('jx')
    await page.keyboard.press('Delete')
    await expectFocusOn(11)

    const triaged = async () =>
      (await tracker.issues()).map(({ priority, assignees, labelIds, closedAt, deletedAt }) =>
        [priority !== 'none' && priority, ...assignees, ...labelIds, closedAt && 'done', deletedAt && 'trash']
          .filter(Boolean)
          .join(),
      )
    await expect
      .poll(triaged)
      .toEqual(['urgent', api.id, bug, 'done', 'done', 'done', 'high', 'high', 'high', 'trash', '', ''])

    await type('e')
    await expect(textbox(page, 'Title')).toHaveValue('Issue 11')
  })

  test('groups collapse and select, and labels show as on all or some', async ({
    api,
    signedIn,
    tracker,
  }) => {
    const bug = await addLabel(api, tracker, 'bug', [1, 2, 3])
    const ui = await addLabel(api, tracker, 'ui', [3, 4])
    const [parent, , blocked] = await tracker.issues()
    await api.push(
      tracker.intent(2, 'issue.edit', { parentId: { base: null, value: parent.id } }),
      tracker.intent(2, 'issue.link', { add: [`blocks:${blocked.id}`] }),
    )
    const { page, open } = await signedIn()
    await open(`${tracker.path}?group=label`)
    await expect(headers(page)).toHaveText(['bug 3', 'ui 2', 'No label 8'])
    await expect(page.getByRole('img', { name: '0 of 1 sub-issue closed' })).toHaveText('0/1')
    await expect(page.getByRole('img', { name: 'Blocked' })).toHaveCount(2)

    await button(page, 'No label 8').click()
    await expect(listedTitles(page)).toHaveText([3, 2, 1, 4, 3].map((number) => `Issue ${number}`))

    await box(page, 'group bug').click()
    await expect(box(page, 'group ui')).toBeChecked({ indeterminate: true })
    await button(bar(page), 'Labels').click()
    await expect(option(page, 'bug')).toHaveAttribute('aria-selected', 'true')
    await expect(option(page, 'ui')).toHaveAccessibleName('ui on some')
    await expectAccessible(page)

    await option(page, 'ui').click()
    await expect(page.getByText('Changed the labels of 2 issues')).toBeVisible()
    await option(page, 'bug').click()
    await expect(headers(page)).toHaveText(['ui 4', 'No label 8'])
    await page.keyboard.press('Escape')
    await expect(button(bar(page), 'Labels')).toBeFocused()
    await expect
      .poll(async () => (await tracker.issues()).slice(0, 5).map(({ labelIds }) => labelIds))
      .toEqual([[ui], [ui], [ui], [ui], []])

    await page.keyboard.press('ControlOrMeta+z')
    await expect
      .poll(() => numbersWhere(tracker, ({ labelIds }) => labelIds.includes(bug)))
      .toEqual([1, 2, 3])
  })
})

test.describe('more issues than one save takes', () => {
  test.use({ issueCount: 260 })

  test('a range or all that match change at once, and one undo takes it back', async ({
    signedIn,
    tracker,
  }) => {
    const { page, open } = await signedIn()
    await open(`${tracker.path}?q=sort:number-asc`)
    await box(page, '#2').click()
    await box(page, '#6').click({ modifiers: ['Shift'] })
    await link(page, 'Issue 4').click({ modifiers: ['Shift'] })
    await button(bar(page), 'Priority').click()
    await option(page, 'High').click()
    const high = () => numbersWhere(tracker, ({ priority }) => priority === 'high')
    await expect.poll(high).toEqual([2, 3, 4])

    await button(bar(page), 'Select all 260 matching').click()
    await button(bar(page), 'Priority').click()
    await option(page, 'High').click()
    const offer = page.getByRole('alert').filter({ hasText: 'Changed the priority of 257 issues' })
    await button(offer, 'Undo').click()
    // An issue that was changed and changed back has been through both on the server.
    const changedTwice = ({ history }) => history.filter(({ field }) => field === 'priority').length === 2
    await expect.poll(() => numbersWhere(tracker, changedTwice)).toHaveLength(257)
    expect(await high()).toEqual([2, 3, 4])

    await button(bar(page), 'Clear selection').click()
    await box(page, '#1').click()
    await button(bar(page), 'Delete').click()
    await expect(link(page, 'Issue 2')).toBeFocused()
    await page.getByRole('searchbox').fill('is:deleted')
    await page.keyboard.press('Enter')
    await page.keyboard.press('ControlOrMeta+a')
    await button(bar(page), 'Restore').click()
    await expect(issueRows(page)).toHaveCount(0)
  })
})
