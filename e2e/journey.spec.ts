import { expect } from '@playwright/test'
import { comment, issue } from '#shared/import/testing/github-files.ts'
import * as app from './support/app-actions.ts'
import { test as installed } from './support/installed-fixtures.ts'
import { test } from './support/sync-fixtures.ts'

const numbers = Array.from({ length: 120 }, (_, index) => index + 1)
const ISSUES = numbers.map((number) =>
  issue(number, {
    state: number % 3 === 0 ? 'closed' : 'open',
    labels: number % 10 === 0 ? [{ name: 'bug', color: 'd73a4a' }] : [],
    milestone: number <= 5 ? { title: 'v1' } : null,
  }),
)
const COMMENTS = [comment(1, 7, { body: 'The café crashes too' }), comment(2, 7), comment(3, 9)]
const COUNTS = {
  'is:open': 80,
  'is:closed': 40,
  'label:bug is:open': 8,
  'milestone:v1': 5,
  'commenter:helper': 2,
  cafe: 1,
}

installed(
  'from the tarball, two devices share an import, work apart, and meet again',
  async ({ device, server }) => {
    test.slow()
    const [a, b] = await Promise.all([device(), device()])
    const onBoth = (act) => Promise.all([act(a, 'A'), act(b, 'B')])

    const path = await test.step('A imports and syncs, and B signs in and gets it all', async () => {
      await a.page.goto('/sign-up')
      await app.signUp(a.page, 'Ada')
      await app.button(a.page, 'Import issues').click()
      const path = await app.importRecords(a.page, ISSUES, COMMENTS)
      await app.expectStatus(a.page, 'Synced')
      await b.page.goto('/sign-in')
      await app.signIn(b.page, 'Ada')
      await app.openList(b.page, 'app')

      await onBoth(async ({ page }) => {
        for (const [query, count] of Object.entries(COUNTS)) {
          await app.filterBox(page).fill(query)
          await expect(app.issueRows(page).first()).toHaveAttribute('aria-setsize', String(count))
        }
        await app.expectStatus(page, 'Synced')
        await page.evaluate(() => navigator.serviceWorker.ready)
      })
      return path
    })

    await test.step('with the server stopped, both restart, make an issue and change a shared one', async () => {
      expect(await server.stop()).toBe(0)
      await onBoth(async (each, name) => {
        await each.restart()
        await each.page.goto(path)
        await app.newIssue(each.page, `Made by ${name}`)
        await expect(each.page.getByRole('img', { name: 'Not synced yet' })).toHaveCount(1)
        await app.openIssue(each.page, 'Issue 119', 'app')
      })
      await app.retitle(a.page, 'Retitled by A')
      await app.setStatus(b.page, 'In progress')
      await onBoth(({ page }) => app.expectStatus(page, 'Offline 2 pending'))
    })

    await test.step('the server starts, and with no reload both have everything', async () => {
      await server.start()
      const numbersSeen = await onBoth(async ({ page }) => {
        await expect(app.issueTitle(page)).toHaveText('Retitled by A')
        await expect(app.button(page, 'Change status')).toHaveText('In progress')
        await app.expectStatus(page, 'Synced')
        await app.openList(page, 'app')
        await expect(app.button(page, 'Open 82')).toBeVisible()
        await expect(page.getByRole('img', { name: 'Not synced yet' })).toHaveCount(0)
        return Promise.all(['A', 'B'].map((name) => app.link(page, `Made by ${name}`).getAttribute('href')))
      })
      expect(numbersSeen[0]).toEqual(numbersSeen[1])
      expect(numbersSeen[0].sort()).toEqual([`${path}/issues/121`, `${path}/issues/122`])
    })
  },
)

test('a tracker made before signing in syncs with its numbers, history, author, draft and view', async ({
  api,
  device,
}) => {
  const { page } = await device({ serviceWorkers: 'block' })
  await page.goto('/')
  const path = await app.newTracker(page, 'Garden')
  await app.newIssue(page, 'Sow the beans')
  await app.newIssue(page, 'Mend the fence')
  await page.getByRole('searchbox').fill('fence')
  await app.button(page, 'Save view').click()
  await app.textbox(page, 'Name').fill('Chores')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('dialog')).toBeHidden()
  await app.openIssue(page, 'Mend the fence')
  await app.setStatus(page, 'In progress')
  await app.addComment(page, 'Before #1')
  await app.textbox(page, 'Comment').fill('Half a thought')
  await app.expectStatus(page, /^On this device/)

  await app.link(page, 'Sign in').click()
  await app.signIn(page, 'Ada')
  await app.expectStatus(page, /^On this device/)
  await app.button(page, 'Sync it').click()
  await app.expectStatus(page, 'Synced')

  await expect(page).toHaveTitle(/^#2 Mend the fence/)
  await expect(app.activity(page)).toContainText('Ada')
  await expect(page.getByRole('article')).not.toContainText('imported')
  await page.goto(`${path}/issues/2`)
  await expect(app.textbox(page, 'Comment')).toHaveValue('Half a thought')
  await expect(page.getByRole('link', { name: 'Chores' })).toBeVisible()
  expect(await api.issuesOf(path.slice('/t/'.length))).toMatchObject([
    { number: 1, title: 'Sow the beans', author: api.id },
    {
      number: 2,
      author: api.id,
      history: [{ field: 'statusId', by: api.id }],
      comments: [{ body: 'Before #1', author: api.id }],
    },
  ])
})
