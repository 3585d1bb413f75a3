import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import { DAY_MS } from '#shared/model/day.ts'
import { button, filterBox, link, listedTitles } from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

test.use({ issueCount: 1 })

test('each chart counts the filter’s issues, and a bar opens its own', async ({ signedIn, tracker, api }) => {
  const [v1, v2, done] = [randomUUID(), randomUUID(), randomUUID()]
  const on = { trackerId: tracker.id }
  const daysAgo = (days: number) => Date.now() - days * DAY_MS
  const imported = (number: number, title: string, age: number, more: object) =>
    tracker.intent(number, 'issue.import', {
      ...{ number, title, author: api.id, createdAt: daysAgo(age), comments: [], ...more },
      source: { tool: 'test', key: title },
    })
  await api.push(
    { name: 'status.create', ...on, args: { id: done, name: 'Shipped', color: '#2f9e6e', category: 'done' } },
    { name: 'milestone.create', ...on, args: { id: v1, name: 'v1', dueAt: daysAgo(-10) } },
    { name: 'milestone.create', ...on, args: { id: v2, name: 'v2' } },
    imported(2, 'Old gate', 200, { milestoneId: v1, assignees: [api.id] }),
    imported(3, 'Quick gate', 60, { milestoneId: v2, statusId: done, closedAt: daysAgo(57.5) }),
    imported(4, 'Slow pond', 60, { milestoneId: v2, statusId: done, closedAt: daysAgo(20) }),
  )
  const { page, open } = await signedIn({ timezoneId: 'Asia/Kathmandu', colorScheme: 'dark' })
  const chart = (name: string) => page.getByRole('region', { name, exact: true })

  await open(`${tracker.path}?layout=insights`)
  await expect(link(page, 'Open 2')).toBeVisible()
  await expect(link(chart('Open by status'), 'Todo: 2 issues')).toBeVisible()
  await expect(link(chart('Open by assignee'), 'Ada: 1 issue')).toBeVisible()
  await expect(link(chart('Age of open issues'), '3–12 months: 1 open')).toBeVisible()
  await expect(chart('Time to close')).toContainText('Median 21 days')
  await expect(chart('Milestone burn-up')).toContainText('0 of 1 done')
  await button(page, 'Burn-up of v1').click()
  await page.getByRole('option', { name: 'v2' }).click()
  await expect(chart('Milestone burn-up')).toContainText('2 of 2 done')
  await expectAccessible(page)

  await chart('Opened and closed').getByText('30 days').click()
  await expect(chart('Opened and closed').getByRole('link')).toHaveCount(2)
  await chart('Opened and closed').getByRole('link', { name: '1 closed' }).click()
  await expect(listedTitles(page)).toHaveText(['Slow pond'])

  await page.goBack()
  await filterBox(page).fill('quick OR old')
  await expect(chart('Time to close').getByRole('link')).toHaveCount(1)
  await link(page, '1–6 days: 1 closed').press('Enter')
  await expect(listedTitles(page)).toHaveText(['Quick gate'])
})
