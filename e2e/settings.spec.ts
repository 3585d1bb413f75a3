import { randomUUID } from 'node:crypto'
import { expect } from '@playwright/test'
import { signUpByApi } from './support/api-client.ts'
import {
  button,
  chooseFromMenu,
  expectStatus,
  issueRows,
  link,
  openList,
  textbox,
} from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'
import { inviteByApi } from './support/team-steps.ts'

const rows = (page, name) => page.getByRole('list', { name, exact: true }).getByRole('listitem')

async function add(page, kind, name, fillIn = async () => {}) {
  await page.getByRole('button', { name: `New ${kind}` }).click()
  await textbox(page, 'Name').fill(name)
  await fillIn()
  await button(page, `Add ${kind}`).click()
}

test('rules 7 and 10: statuses, labels, fields and templates are edited in place', async ({
  api,
  signedIn,
  tracker,
}) => {
  const label = { id: randomUUID(), name: 'bug', color: '#e5484d' }
  await api.push(
    { name: 'label.create', trackerId: tracker.id, args: label },
    tracker.intent(1, 'issue.label', { add: [label.id] }),
  )
  const { page, open } = await signedIn()
  await open(tracker.path)
  await chooseFromMenu(page, 'Tracker menu', 'Settings')

  await add(page, 'status', 'todo')
  await expect(page.getByRole('alert')).toContainText('already a status called “Todo”')
  await textbox(page, 'Name').fill('In review')
  await button(page, 'Add status').click()
  await expect(button(page, 'New status')).toBeFocused()
  await button(page, 'Delete Todo').click()
  await page.getByLabel('Move its issues to').selectOption('In review')
  await button(page, 'Delete status').click()
  await expect(rows(page, 'Statuses').filter({ hasText: /^In review/ })).toContainText('3 issues')

  await link(page, 'Labels').click()
  await button(page, 'Edit bug').click()
  await textbox(page, 'Name').fill('defect')
  await page.getByRole('radio', { name: 'Green' }).check()
  const theirs = { id: label.id, name: { base: 'bug', value: 'fault' } }
  await api.push({ name: 'label.edit', trackerId: tracker.id, args: theirs })
  await page.reload()
  await expect(button(page, 'Edit fault')).toBeVisible()
  await button(page, 'Save').click()
  await expect(page.getByRole('alert')).toContainText('changed this label to “fault”')
  await expectAccessible(page)
  await button(page, 'Save').click()
  await button(page, 'Delete defect').click()
  await expect(page.getByText('No labels yet')).toBeVisible()
  await button(page, 'Undo').click()
  await expect(rows(page, 'Labels')).toHaveText(['defect1 issue'])

  await link(page, 'Custom fields').click()
  await add(page, 'field', 'Soil type', () => page.getByLabel('Type').selectOption('Single choice'))
  await add(page, 'choice', 'Clay')
  await expect(rows(page, 'Choices of Soil type')).toHaveText(['Clay'])
  await expect(page.getByText('field.soil-type:')).toBeVisible()

  await link(page, 'Templates').click()
  await add(page, 'template', 'Pest', async () => {
    await textbox(page, 'Description').fill('Which plant?')
    await button(page, 'Labels').click()
    await page.getByRole('option', { name: 'defect' }).click()
    await page.keyboard.press('Escape')
  })
  await expect(rows(page, 'Templates')).toHaveText(['PestWhich plant?1 label'])
  await openList(page)
  await expect(issueRows(page).getByRole('img', { name: 'In review' })).toHaveCount(3)
  await expectStatus(page, 'Synced')
})

test('a milestone shows its progress, is closed and deleted, and is only read by a viewer', async ({
  api,
  server,
  signedIn,
  tracker,
}) => {
  const milestone = { id: randomUUID(), name: 'First "frost"', dueAt: Date.UTC(2020, 0, 1) }
  const joining = (number) =>
    tracker.intent(number, 'issue.edit', { milestoneId: { base: null, value: milestone.id } })
  await api.push({ name: 'milestone.create', trackerId: tracker.id, args: milestone }, joining(1), joining(2))
  const { page, open } = await signedIn({ colorScheme: 'dark' })
  await open(`${tracker.path}/milestones`)

  await add(page, 'milestone', 'Harvest', async () => {
    await button(page, 'Set a due date').click()
    await page.getByRole('option', { name: 'Tomorrow' }).click()
  })
  await expect(rows(page, 'Open milestones')).toHaveText([
    /frost.*Overdue.*0%2 open0 closed/,
    /Harvest.*Tomorrow/,
  ])
  await expect(link(page, 'Burn-up')).toHaveAttribute('href', /q=milestone.*layout=insights/)
  await expectAccessible(page)

  await button(page, 'Close Harvest').click()
  await expect(rows(page, 'Closed milestones')).toHaveText([/Harvest/])
  await button(page, 'Delete Harvest').click()
  await expect(rows(page, 'Closed milestones')).toHaveCount(0)
  await page.keyboard.press('ControlOrMeta+z')
  await button(page, 'Reopen Harvest').click()
  await expect(rows(page, 'Open milestones')).toHaveCount(2)

  await link(page, '2 open').click()
  await expect(issueRows(page)).toHaveCount(2)

  await expectStatus(page, 'Synced')
  const ben = await signUpByApi(server.url, 'Ben')
  const token = (await inviteByApi(api, tracker.id)).split('/').at(-1)
  await ben.post(`/api/v1/invitations/${token}/accept`, {})
  const setRole = (memberId, base, value) => ({
    name: 'member.set-role',
    trackerId: tracker.id,
    args: { memberId, base, value },
  })
  await api.push(setRole(ben.id, 'editor', 'owner'), setRole(api.id, 'owner', 'viewer'))
  await page.goBack()
  await expect(page.getByText('Only editors and owners can change them')).toBeVisible()
  await expect(page.getByRole('main').getByRole('button')).toHaveCount(0)
})
