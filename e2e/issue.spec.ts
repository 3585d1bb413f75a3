import { expect } from '@playwright/test'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { breakWrites, readTable } from './support/local-database.ts'
import { test } from './support/sync-fixtures.ts'

test('a new issue keeps its draft, names a limit that it passes, and is made once', async ({
  a,
  tracker,
}) => {
  const { page } = a
  await app.openList(page)
  await app.button(page, 'New issue').click()
  await app.textbox(page, 'Title').fill('x'.repeat(1025))
  await app.textbox(page, 'Description').fill('Behind the shed')
  await app.button(page, 'Change labels').click()
  await app.pickTyped(page, 'weeds')
  await expect(app.button(page, 'Change labels')).toHaveText('weeds')
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await app.button(page, 'Create issue').click()
  await expect(app.banner(page, 'A title can hold at most 1,024 characters.')).toBeVisible()

  await page.keyboard.press('Escape')
  await expect(page.getByRole('dialog')).toBeHidden()
  await page.reload()
  await app.button(page, 'New issue').click()
  await expect(app.textbox(page, 'Title')).toHaveValue('x'.repeat(1025))
  await app.textbox(page, 'Title').fill('Nettles')
  await app.button(page, 'Create issue').evaluate((button) => [button.click(), button.click()])

  await expect(app.listedTitles(page)).toHaveText(['Nettles', 'Issue 3', 'Issue 2', 'Issue 1'])
  await app.expectStatus(page, 'Synced')
  const made = { title: 'Nettles', body: 'Behind the shed', labelIds: [expect.any(String)] }
  expect((await tracker.issues()).slice(3)).toMatchObject([made])
  await app.button(page, 'New issue').click()
  await expect(app.textbox(page, 'Title')).toBeEmpty()
})

test('keys change the properties, the history tells of it, and Esc returns to the filter', async ({
  a,
  tracker,
}) => {
  const { page } = a
  await a.open(`${tracker.path}?q=Issue`)
  await app.link(page, 'Issue 2').click()
  await expect(app.issueTitle(page)).toBeVisible()
  for (const [key, typed] of Object.entries({ s: 'prog', p: 'urg', a: 'Grace Field' })) {
    await page.keyboard.press(key)
    await app.pickTyped(page, typed)
  }
  await page.keyboard.press('Escape')
  await app.button(page, 'Change milestone').click()
  await app.pickTyped(page, 'Spring')
  await expect(app.button(page, 'Change milestone')).toHaveText('Spring')
  for (const [typed, shown] of Object.entries({ tomorrow: 'Tomorrow', '29 feb 2020': 'Feb 29, 2020' })) {
    await page.keyboard.press('d')
    await app.pickTyped(page, typed)
    await expect(app.button(page, 'Change due date')).toContainText(shown)
  }
  await app.button(page, 'Close issue').click()
  await app.button(page, 'Reopen issue').click()

  await expect(app.activity(page).getByRole('listitem')).toContainText([
    'Ada changed the status from Todo to In progress',
    'Ada set the priority to Urgent',
    'Ada assigned Grace Field',
    'Ada set the milestone to Spring',
    'from In progress to Done',
    'from Done to Todo',
  ])
  await expectAccessible(page)

  await app.chooseFromMenu(page, 'Issue actions', 'Erase for good')
  await expect(app.button(page, 'Cancel')).toBeFocused()
  await page.keyboard.press('Escape')
  await app.addComment(page, 'That Esc only closed the dialog')
  await expect(page.locator('form', { has: app.textbox(page, 'Comment') })).toBeFocused()
  await app.button(page, 'Close issue').press('Escape')
  await expect(app.filterBox(page)).toHaveValue('Issue')
})

test('fault 10: saving a title leaves the status and description that changed under the form', async ({
  a,
  signedIn,
  tracker,
}) => {
  await app.button(a.page, 'Edit').click()
  const b = await signedIn()
  await b.open(tracker.issuePath(1))
  await app.setStatus(b.page, 'Done')
  await app.button(b.page, 'Edit').click()
  await app.textbox(b.page, 'Description').fill('Written by B')
  await app.button(b.page, 'Save').click()
  await expect(app.activity(a.page)).toContainText('edited the description')

  await app.textbox(a.page, 'Title').fill('Written by A')
  await a.page.keyboard.press('ControlOrMeta+Enter')
  for (const { page } of [a, b]) {
    await expect(app.issueTitle(page)).toHaveText('Written by A')
    await expect(page.getByRole('article')).toContainText('Written by B')
    await expect(app.button(page, 'Change status')).toHaveText('Done')
    await expect(app.button(page, 'Edit')).toBeFocused()
  }
})

test('fault 19: drafts outlast Esc, a navigation, a reload, a remote edit and a failed save', async ({
  a,
  api,
  tracker,
}) => {
  const { page } = a
  const drafts = { Comment: 'Half a thought', Description: 'Half a plan', 'Revised text': 'Half a fix' }
  async function expectDrafts() {
    for (const [name, text] of Object.entries(drafts)) await expect(app.textbox(page, name)).toHaveValue(text)
  }
  await app.addComment(page, 'First')
  await app.chooseFromMenu(page, 'More actions', 'Edit comment')
  await expect(app.textbox(page, 'Revised text')).toBeFocused()
  await app.button(page, 'Edit').click()
  for (const [name, text] of Object.entries(drafts)) {
    await app.textbox(page, name).fill(text)
    await page.keyboard.press('Escape')
  }
  await expectDrafts()

  await app.openIssue(page, 'Issue 2')
  await expect(app.textbox(page, 'Comment')).toBeEmpty()
  await page.goto(tracker.issuePath(1))
  await expectDrafts()
  await api.push(tracker.intent(1, 'issue.edit', { title: { base: 'Issue 1', value: 'Renamed' } }))
  await expect(app.activity(page)).toContainText('changed the title')
  await expectDrafts()

  const fault = await breakWrites(page, 'streams')
  await app.button(page, 'Add comment').click()
  await expect(page.getByRole('article').getByRole('alert')).toContainText('storage failed')
  await expectDrafts()
  await fault.mend()

  await app.button(page, 'Update comment').click()
  await expect(app.activity(page).getByRole('listitem').first()).toBeFocused()
  await app.button(page, 'Save').click()
  await expect(app.issueTitle(page)).toHaveText('Renamed')
  await app.button(page, 'Add comment').dblclick()
  await expect.poll(tracker.comments).toEqual(['Half a fix', 'Half a thought'])
  await expect.poll(() => readTable(page, api.id, 'drafts')).toEqual([])
})

test('deleting can be undone, and erasing asks first and leaves nothing', async ({ a, tracker }) => {
  const { page } = a
  await app.addComment(page, 'The password is hunter2')
  await app.chooseFromMenu(page, 'More actions', 'Delete comment')
  await expect(app.activity(page)).not.toContainText('hunter2')
  await app.button(page, 'Undo').click()
  await expect(app.activity(page)).toContainText('hunter2')
  await app.chooseFromMenu(page, 'More actions', 'Erase for good')
  await app.button(page, 'Erase for good').click()
  await expect(app.activity(page)).toContainText('erased a comment')
  await expect.poll(tracker.comments).toEqual([''])

  await app.chooseFromMenu(page, 'Issue actions', 'Delete issue')
  await expect(app.listedTitles(page)).toHaveText(['Issue 3', 'Issue 2'])
  await page.goBack()
  await app.button(page, 'Restore issue').click()
  await expect(page.getByText('This issue is in the trash.')).toBeHidden()

  await app.chooseFromMenu(page, 'Issue actions', 'Erase for good')
  await app.button(page, 'Erase for good').click()
  await expect(page.getByRole('heading', { name: 'This issue was erased for good' })).toBeVisible()
})

test('rule 2: an open form and a reference both outlast a change of number', async ({ a, tracker }) => {
  const { page } = a
  await a.open(tracker.issuePath(5))
  await expect(page.getByRole('heading', { name: 'Issue not found' })).toBeVisible()
  a.disconnect()
  await tracker.create(4)
  await app.openList(page)
  await app.newIssue(page, 'Made offline')
  await app.openIssue(page, 'Made offline')
  await app.addComment(page, 'This is #4, and `#4` is code')
  await expect(page.getByRole('main')).toContainText('#4?Not synced yet')
  await app.button(page, 'Edit').click()

  await a.reconnect()
  await expect(app.link(app.activity(page), '#5')).toHaveAttribute('href', tracker.issuePath(5))
  await expect(app.activity(page)).toContainText('This is #5, and #4 is code')
  await expect(app.textbox(page, 'Title')).toBeFocused()
})
