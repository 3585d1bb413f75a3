import { expect, type Page } from '@playwright/test'
import { formPath } from '#shared/protocol/reports.ts'
import * as app from '../support/app-actions.ts'
import { expectAccessible } from '../support/expect-accessible.ts'
import { breakWrites, readTable } from '../support/local-database.ts'
import { answerTeam, sendReport, writeReport } from '../support/report-steps.ts'
import { test } from '../support/sync-fixtures.ts'

async function secondTab(first: Page) {
  const tab = await first.context().newPage()
  await tab.goto(first.url())
  return tab
}

const comment = (page: Page) => app.textbox(page, 'Comment')
const otherDrafts = (page: Page) => page.getByRole('list', { name: 'Other drafts' })

test('a comment and a new issue outlast what a second tab posts', async ({ a: { page }, tracker }) => {
  await comment(page).fill('Half a thought')
  const second = await secondTab(page)
  await app.addComment(second, 'Something else')
  await page.reload()
  await expect(comment(page)).toHaveValue('Half a thought')

  await page.goto(tracker.path)
  await app.button(page, 'New issue').click()
  await app.textbox(page, 'Title').fill('Half a title')
  await second.goto(tracker.path)
  await app.newIssue(second, 'Another issue')
  await page.reload()
  await app.button(page, 'New issue').click()
  await expect(app.textbox(page, 'Title')).toHaveValue('Half a title')
})

test('two tabs keep a text each in one form, and a closed tab’s is offered to the other', async ({
  a: { page },
  api,
  tracker,
}) => {
  const second = await secondTab(page)
  await comment(second).fill('From the second')
  await comment(page).fill('From the first')
  for (const tab of [page, second]) await tab.reload()
  await expect(comment(second)).toHaveValue('From the second')
  await expect(comment(page)).toHaveValue('From the first')

  await second.close()
  await expect(otherDrafts(page)).toContainText('From the second')
  await expectAccessible(page)
  await app.button(otherDrafts(page), 'Open here').click()
  await expect(comment(page)).toHaveValue('From the second')
  await app.button(page, 'Add comment').click()
  await expect(comment(page)).toBeEmpty()
  await expect(otherDrafts(page)).toContainText('From the first')
  await app.button(otherDrafts(page), 'Open here').click()
  await app.button(page, 'Add comment').click()
  await expect.poll(tracker.comments).toEqual(['From the second', 'From the first'])
  await expect.poll(() => readTable(page, api.id, 'drafts')).toEqual([])
})

test('a draft that is posted in one tab leaves the other, also if more was added to it', async ({
  a: { page },
  api,
  tracker,
}) => {
  await comment(page).fill('Whole')
  const second = await secondTab(page)
  await expect(comment(second)).toHaveValue('Whole')
  await app.button(page, 'Add comment').click()
  await expect(comment(second)).toBeEmpty()

  await comment(page).fill('Half')
  await second.reload()
  await expect(comment(second)).toHaveValue('Half')
  await app.addComment(second, 'Half, and the rest')
  await expect(comment(page)).toBeEmpty()
  await expect.poll(tracker.comments).toEqual(['Whole', 'Half, and the rest'])

  await app.button(page, 'Edit').click()
  await app.textbox(page, 'Description').fill('Begun')
  await second.reload()
  await app.textbox(second, 'Description').fill('Begun and ended')
  await app.button(second, 'Save').click()
  await expect(app.textbox(page, 'Description')).toBeHidden()
  await expect.poll(() => readTable(page, api.id, 'drafts')).toEqual([])
})

test('a new template that two tabs finish differently becomes two templates', async ({
  a: { page },
  tracker,
}) => {
  await page.goto(`${tracker.path}/settings/templates`)
  await app.button(page, 'New template').click()
  await app.textbox(page, 'Name').fill('Bug')
  const second = await secondTab(page)
  await app.textbox(second, 'Name').fill('Idea')
  await app.button(second, 'Add template').click()
  await expect(app.button(second, 'Edit Idea')).toBeVisible()

  await page.reload()
  await app.button(page, 'Add template').click({ timeout: 15_000 })
  await expect(page.getByRole('list', { name: 'Templates' }).getByRole('listitem')).toHaveText([
    'Bug',
    'Idea',
  ])
})

for (const hasLocks of [true, false]) {
  test(`a closed tab’s draft is finished in a new tab, ${hasLocks ? 'with' : 'without'} Web Locks`, async ({
    a: { page, context },
    api,
    tracker,
  }) => {
    if (!hasLocks) await context.addInitScript('delete Navigator.prototype.locks')
    const closing = await secondTab(page)
    await comment(closing).fill('Half')
    await app.addComment(await secondTab(page), 'Posted meanwhile')
    await closing.close()

    const next = await secondTab(page)
    await expect(comment(next)).toHaveValue('Half')
    await app.addComment(next, 'Half, and the rest')
    await expect.poll(tracker.comments).toEqual(['Posted meanwhile', 'Half, and the rest'])
    await expect.poll(() => readTable(page, api.id, 'drafts')).toEqual([])
  })
}

test('the report page keeps each tab’s report, picture and answer', async ({ device, api, tracker }) => {
  await api.push({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on: true } })
  const { page } = await device()
  const text = (tab: Page) => app.textbox(tab, 'What happened?')
  const picture = (tab: Page) => tab.getByRole('img', { name: 'Your screenshot' })
  await page.goto(formPath(tracker.id))
  await writeReport(page, { text: 'The gate', name: 'Bo', screenshot: await page.screenshot() })
  const second = await secondTab(page)
  const link = await sendReport(second, { text: 'The fence' })
  await page.reload()
  await expect(text(page)).toHaveValue('The gate')
  await expect(picture(page)).toBeVisible()

  await app.textbox(second, 'Write to the team').fill('Half an answer')
  const third = await secondTab(second)
  await answerTeam(third, 'Another answer')
  await second.goto(link)
  await expect(app.textbox(second, 'Write to the team')).toHaveValue('Half an answer')

  await second.goto(formPath(tracker.id))
  await text(second).fill('The shed')
  await page.close()
  await app.button(second, 'Open it here').click()
  await expect(text(second)).toHaveValue('The gate')
  await expect(picture(second)).toBeVisible()
  await expect(second.getByText('The shed')).toBeVisible()
})

test('the report page opens a draft that was saved before drafts had tabs', async ({ device, tracker }) => {
  const { page } = await device()
  await page.goto(formPath(tracker.id))
  await expect(page.getByRole('heading', { name: 'This form is not taking reports' })).toBeVisible()
  await page.evaluate(
    async ([id, picture]) => {
      localStorage.setItem(`cairn.1.report-draft/${id}/text`, 'The gate')
      localStorage.setItem(`cairn.1.report-draft/${id}/name`, 'Bo')
      const opening = indexedDB.open('cairn-reporter')
      await new Promise((resolve) => (opening.onsuccess = resolve))
      const transaction = opening.result.transaction('screenshots', 'readwrite')
      transaction.objectStore('screenshots').put({ id, picture })
      await new Promise((resolve) => (transaction.oncomplete = resolve))
    },
    [tracker.id, (await page.screenshot()).toString('base64')],
  )
  for (const _ of ['converted', 'read again']) {
    await page.reload()
    await expect(app.textbox(page, 'What happened?')).toHaveValue('The gate')
    await expect(page.getByLabel('Your name')).toHaveValue('Bo')
    await expect(page.getByRole('img', { name: 'Your screenshot' })).toBeVisible()
  }
})

test('the sync panel lists each draft and leads to its form', async ({ a: { page }, tracker }) => {
  await comment(page).fill('Half a comment')
  await page.goto(`${tracker.path}/settings/labels`)
  await app.button(page, 'New label').click()
  await app.textbox(page, 'Name').fill('Half a label')
  await page.goto(tracker.path)
  await app.filterBox(page).fill('is:closed')
  await app.button(page, 'Save view').click()
  await app.textbox(page, 'Name').fill('Half a view')
  await page.goto(tracker.path)
  await app.button(page, 'New issue').click()
  await app.textbox(page, 'Title').fill('Half an issue')
  await page.goto('/')

  for (const [place, field, text] of [
    ['Comment on #1 Issue 1', 'Comment', 'Half a comment'],
    ['New label', 'Name', 'Half a label'],
    ['New issue', 'Title', 'Half an issue'],
    ['New view', 'Name', 'Half a view'],
  ]) {
    const drafts = (await app.openSyncPanel(page)).getByRole('region', { name: 'Drafts' })
    await expect(drafts.getByRole('listitem')).toHaveCount(4)
    await expect(drafts).toContainText(text)
    await app.link(drafts, place).click()
    await expect(app.textbox(page, field)).toHaveValue(text)
    await expect(app.textbox(page, field)).toBeInViewport()
    await expect(app.textbox(page, field)).toBeFocused()
    await page.keyboard.press('Escape')
  }
})

test('a draft’s link leads to the foot of a long issue, from that issue too', async ({
  a: { page },
  tracker,
}) => {
  await tracker.comment(1, 'A paragraph\n\n'.repeat(100))
  await expect(app.activity(page)).toContainText('A paragraph')
  await comment(page).fill('Half a comment')
  await app.issueTitle(page).scrollIntoViewIfNeeded()
  const panel = await app.openSyncPanel(page)
  await app.link(panel, 'Comment on #1 Issue 1').click()
  await expect(panel).toBeHidden()
  await expect(comment(page)).toBeInViewport()
  await expect(comment(page)).toBeFocused()
})

test('signing out on a phone warns of a draft that the database could not take, and shows it', async ({
  a: { page },
}) => {
  await breakWrites(page, 'drafts')
  await comment(page).fill('Half a comment')
  await app.banner(page, 'storage failed').getByRole('button').click()
  await page.setViewportSize({ width: 390, height: 800 })
  await app.button(page, 'Open the sidebar').click()
  await app.chooseFromMenu(page, 'Account: Ada', 'Sign out')
  await expect(page.getByRole('dialog', { name: /^Sign out/ })).toContainText('1 draft')
  await app.button(page, 'Review in the sync panel').click()
  await expect(page.getByRole('region', { name: 'Drafts' })).toContainText('Half a comment')
  await expect(page.getByRole('dialog', { name: 'Sidebar' })).toBeHidden()
})
