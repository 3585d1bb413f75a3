import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import { defaultStatuses } from '#shared/model/tracker.ts'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

const region = (page, name) => page.getByRole('region', { name, exact: true })
const note = (page, hasText) => page.getByRole('note').filter({ hasText })

test('sub-issues and links show from both ends, and a loop made offline is refused', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  await tracker.comment(3, 'Like #1')
  await expect(region(page, 'Mentioned in')).toContainText('Issue 3')
  await app.button(page, 'Add sub-issue').click()
  await app.textbox(page, 'Sub-issue title').fill('Dig')
  await page.keyboard.press('Enter')
  await expect(region(page, 'Sub-issues')).toContainText('0 / 1 done')

  await app.button(page, 'Add link').click()
  await page.getByRole('dialog').getByText('Duplicated by').click()
  await expectAccessible(page)
  await app.pickTyped(page, 'dig')
  await expect(region(page, 'Sub-issues')).toContainText('1 / 1 done')
  await expect(app.button(page, 'Add link')).toBeFocused()
  await app.button(page, 'Add link').click()
  await page.getByRole('dialog').getByText('Blocked by').click()
  await app.pickTyped(page, '#2')
  await expect(note(page, 'Blocked by')).toContainText('Issue 2')
  await expectAccessible(page)

  await note(page, 'Blocked by').getByRole('link').click()
  await expect(app.activity(page)).toContainText('marked this as blocking #1')
  await app.button(page, 'Remove link: blocks #1').click()
  await expect(region(page, 'Links')).toBeHidden()
  await page.goBack()
  await app.expectStatus(page, 'Synced')

  a.disconnect()
  const [first] = await tracker.issues()
  await api.push(tracker.intent(3, 'issue.edit', { parentId: { base: null, value: first.id } }))
  await app.button(page, 'Change parent').click()
  await expect(page.getByRole('option')).toHaveText([/Issue 3/, /Issue 2/])
  await app.pickTyped(page, '3')
  await expect(app.activity(page)).toContainText('set the parent to #3')
  await a.reconnect(/Needs attention/)
  await expect(app.button(page, 'Change parent')).toHaveText('No parent')
  await expect(region(page, 'Sub-issues')).toContainText('1 / 2 done')
  await expect(await app.openSyncPanel(page)).toContainText('it would make a loop')
})

test('a custom field keeps what was typed and the value that it began from, and j and k walk the list', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  const [points, ...others] = Object.entries({ Points: 'number', Area: 'choices', Urgent: 'checkbox' }).map(
    ([name, type]) => ({ id: randomUUID(), name, type }),
  )
  await api.push(
    ...[points, ...others].map((args) => ({ name: 'field.create', trackerId: tracker.id, args })),
  )
  await app.button(page, 'Change points').click()
  await app.textbox(page, 'Points').fill('3 or so')
  await page.keyboard.press('Enter')
  await expect(app.banner(page, '“Points” takes a number.')).toBeVisible()

  await api.push(tracker.intent(1, 'issue.edit', { fields: { [points.id]: { base: null, value: '8' } } }))
  await a.open(`${tracker.path}?q=Issue&group=status`)
  await app.link(page, 'Issue 3').click()
  await expect(page.getByRole('main')).toContainText('1 / 3')
  await page.keyboard.type('jk')
  await expect(app.issueTitle(page)).toHaveText('Issue 3')
  await page.keyboard.type('jj')
  await expect(app.issueTitle(page)).toHaveText('Issue 1')
  await expect(app.button(page, 'Next issue')).toBeDisabled()

  await expect(app.textbox(page, 'Points')).toHaveValue('3 or so')
  await app.textbox(page, 'Points').fill('3')
  await page.keyboard.press('Enter')
  const conflict = region(page, 'Your change to “Points” is in conflict')
  await expect(conflict.getByRole('figure')).toHaveText([/8Keep current/, /3Use the other/])
  await expect(app.button(page, 'Change points')).toBeFocused()

  await page.getByRole('checkbox', { name: 'Urgent' }).click()
  await app.button(page, 'Change area').click()
  await app.pickTyped(page, 'Roses')
  await expect(app.activity(page).getByRole('listitem')).toContainText([
    'set “Points” to 8',
    'ticked “Urgent”',
    'set “Area” to Roses',
  ])
  await page.keyboard.press('Escape')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(page).toHaveURL(/\?q=Issue&group=status$/)
  await app.link(page, 'Issue 2').press('e')
  await expect(app.textbox(page, 'Title')).toHaveValue('Issue 2')
})

test('a move works offline, can be undone, and leaves a redirect until the original changes', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  const [orchard, labelId] = [randomUUID(), randomUUID()]
  await api.push(
    {
      name: 'tracker.create',
      trackerId: orchard,
      args: { name: 'Orchard', statuses: defaultStatuses(randomUUID) },
    },
    { name: 'label.create', trackerId: tracker.id, args: { id: labelId, name: 'weeds', color: '#2f9e6e' } },
    tracker.intent(1, 'issue.label', { add: [labelId] }),
  )
  await tracker.comment(1, 'After #2')
  await expect(app.activity(page)).toContainText('After #2')
  a.disconnect()
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'plan.txt', mimeType: 'text/plain', buffer: Buffer.from('Rows of six') })
  await expect(app.textbox(page, 'Comment')).toHaveValue(/attachment:/)
  await app.button(page, 'Add comment').click()
  await expect(app.textbox(page, 'Comment')).toBeEmpty()

  await app.chooseFromMenu(page, 'Issue actions', 'Move to another tracker')
  await expect(page.getByRole('dialog')).toContainText(/gains the label “.weeds.”/)
  await expectAccessible(page)
  await expect(app.button(page, 'Move issue')).toBeEnabled()
  await page.getByRole('combobox', { name: 'Tracker' }).press('ControlOrMeta+Enter')
  await expect(page).toHaveURL(new RegExp(`/t/${orchard}/issues/`))
  await expect(app.link(app.activity(page), 'Garden #2')).toBeVisible()
  await expect(page.getByRole('article')).toContainText('Moved from Garden #1')
  await expect(page.getByRole('article')).toBeFocused()

  await app.button(page, 'Undo').click()
  await expect(page).toHaveURL(tracker.issuePath(1))
  await page.keyboard.press('ControlOrMeta+Shift+Z')
  await expect(page).toHaveURL(new RegExp(`/t/${orchard}/issues/`))
  await a.reconnect()
  const copies = await api.issuesOf(orchard)
  expect(copies).toMatchObject([{ title: 'Issue 1', deletedAt: null }])
  const file = await page.request.get(
    `/api/v1/trackers/${orchard}/attachments/${copies[0].attachments[0].id}`,
  )
  expect(await file.text()).toBe('Rows of six')
  await page.goto(tracker.issuePath(1))
  await expect(page).toHaveURL(`/t/${orchard}/issues/1`)
  await expect(app.button(page, 'Change labels')).toHaveText('weeds')

  await tracker.comment(1, 'Late')
  await expect(note(page, 'The original in Garden')).toContainText('missed the move')
  await page.goto(tracker.issuePath(1))
  await expect(note(page, 'moved to Orchard')).toContainText('are not in the copy')
  await app.link(page, 'Open the copy').click()
  await expect(page).toHaveURL(`/t/${orchard}/issues/1`)
  await expect(note(page, 'The original in Garden')).toBeVisible()
  await expect(page.getByRole('article')).not.toContainText('imported')

  await app.openIssue(page, 'Issue 2')
  a.disconnect()
  await app.addComment(page, 'Too late')
  await app.openList(page)
  const unseen = { trackerId: randomUUID(), issueId: randomUUID(), changeCount: 0 }
  await api.push(tracker.intent(2, 'issue.move', unseen))
  await a.reconnect()
  const notice = note(page, 'was moved to another tracker')
  await expect(notice).toContainText('stayed on the original')
  await notice.getByRole('link').click()
  a.disconnect()
  await app.button(page, 'Restore as a second issue…').click()
  await app.button(page, 'Make a second issue').click()
  await expect(page.getByRole('article')).toBeFocused()
  await app.openList(page)
  await expect(app.listedTitles(page)).toContainText(['Issue 2'])
  await expect(notice).toBeHidden()
})
