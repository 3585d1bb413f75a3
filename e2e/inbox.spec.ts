import { expect } from '@playwright/test'
import { signUpByApi } from './support/api-client.ts'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'

const rows = (page) => page.getByRole('list', { name: 'Inbox' }).getByRole('listitem')
const inboxLink = (page) => page.getByRole('link', { name: /^Inbox/ })
const listed = (page, name) => page.getByRole('region', { name }).getByRole('link')

async function joinAs(name, { server, api, tracker }) {
  const member = await signUpByApi(server.url, name)
  const { token } = await api.post(`/api/v1/trackers/${tracker.id}/invitations`, { role: 'editor' })
  await member.post(`/api/v1/invitations/${token}/accept`, {})
  const say = (number, body) =>
    member.push(tracker.intent(number, 'comment.add', { commentId: crypto.randomUUID(), body }))
  return { ...member, say }
}

test('news arrives live, and what is read offline reaches one’s other device and its badge', async ({
  server,
  api,
  tracker,
  signedIn,
}) => {
  const ben = await joinAs('Ben', { server, api, tracker })
  const [a, b] = [await signedIn(), await signedIn()]
  const { page } = a
  await b.context.addInitScript(() => {
    navigator.setAppBadge = async (count) => Object.assign(window, { badge: count })
  })
  const expectBadge = (count) => expect.poll(() => b.page.evaluate(() => window.badge)).toBe(count)
  await a.open('/inbox')
  await b.open('/')
  await expect(page.getByText('Nothing in your inbox yet')).toBeVisible()

  await ben.say(1, 'Slugs **again**, @ada')
  await ben.push(tracker.intent(2, 'issue.assign', { add: [api.id] }))
  await ben.say(3, 'Noise')
  await ben.push(tracker.intent(4, 'issue.create', { number: 4, title: 'Not Ada’s' }))
  await expect(rows(page)).toHaveText([
    /Issue 3Ben commented: Noise.*You opened it/,
    /Issue 2Ben assigned it to you.*Assigned to you/,
    /Issue 1Ben mentioned you: Slugs again, @ada.*Mentions you/,
  ])
  await expectBadge(3)
  await expect(listed(b.page, 'Assigned to me')).toHaveText(['Issue 2'])
  await expect(listed(b.page, 'Waiting for my reply')).toHaveText(['Issue 3', 'Issue 1'])
  await expectAccessible(page)

  a.disconnect()
  await page.keyboard.type('jm')
  await expect(app.link(page, 'Issue 2')).toBeFocused()
  await page.keyboard.press('j')
  await page.keyboard.press('Enter')
  await expect(app.activity(page)).toContainText('Slugs again, @Ada')
  await expect(inboxLink(page)).toHaveText('Inbox1 unread')
  await app.expectStatus(page, /\b2\b/)
  await page.goBack()
  await expect(app.link(page, 'Issue 1')).toBeFocused()
  await a.reconnect()
  await expectBadge(1)

  await app.openIssue(page, 'Not Ada’s')
  await app.button(page, 'Follow').click()
  await inboxLink(page).click()
  await expect(rows(page)).toHaveCount(3)
  await app.button(page, 'Unread 1').click()
  await app.button(page, 'Mark all as read').click()
  await expect(page.getByText('You are all caught up')).toBeVisible()
  await expectBadge(0)
  await ben.say(4, 'Now it is')
  await expect(rows(page)).toHaveText([/Ben commented: Now it is.*You follow it/])
})

test('people and issues are completed offline, and a due date reaches the dashboard', async ({
  server,
  api,
  tracker,
  signedIn,
}) => {
  await joinAs('Ben', { server, api, tracker })
  const a = await signedIn()
  const { page } = a
  await a.open(tracker.path)
  a.disconnect()
  await app.button(page, 'New issue').click()
  await app.textbox(page, 'Title').fill('Nettles')
  const description = app.textbox(page, 'Description')
  await description.pressSequentially('Ask @')
  await expect(page.getByRole('option')).toHaveText(['Ben@ben', 'Ada@ada'])
  await expectAccessible(page)
  await page.keyboard.press('Escape')
  await expect(page.getByRole('listbox')).toBeHidden()
  await page.keyboard.press('Backspace')
  await page.keyboard.type('@b\nabout #issue 2')
  await page.getByRole('option', { name: 'Issue 2' }).click()
  await page.keyboard.type('and #')
  await description.dispatchEvent('keydown', { key: 'Enter', isComposing: true })
  await page.keyboard.press('ArrowUp')
  await page.keyboard.press('Tab')
  await expect(description).toHaveValue('Ask @ben about #2 and #1 ')

  await app.button(page, 'Change due date').click()
  await page.getByLabel('Another day').fill('2020-02-29')
  await page.keyboard.press('Enter')
  await app.button(page, 'Create issue').click()
  await expect(app.issueRows(page).first()).toContainText('Overdue since Feb 29, 2020')

  await app.link(page, 'Issue 2').click()
  await app.button(page, 'Change due date').click()
  await page.getByRole('option', { name: 'Tomorrow' }).click()
  await expect(app.button(page, 'Change due date')).toHaveText('Due Tomorrow')
  await app.link(page, 'Dashboard').click()
  await expect(listed(page, 'Due soon')).toHaveText(['Nettles', 'Issue 2'])
})
