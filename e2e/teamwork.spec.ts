import { expect } from '@playwright/test'
import * as app from './support/app-actions.ts'
import { test } from './support/fixtures.ts'
import * as report from './support/report-steps.ts'
import { invite, joinAsNewcomer } from './support/team-steps.ts'

test.use({ settings: { CAIRN_SIGNUP: 'invite' } })

test('invite, join, mention and see it live; then an anonymous report, a reply and its reader', async ({
  device,
}) => {
  test.slow()
  const [{ page: ada }, { page: ben }, { page: reporter }] = [
    await device({ serviceWorkers: 'block' }),
    await device({ serviceWorkers: 'block' }),
    await device({ viewport: { width: 390, height: 844 } }),
  ]
  const inbox = ben.getByRole('list', { name: 'Inbox' }).getByRole('listitem')

  await ada.goto('/sign-up')
  await app.signUp(ada, 'Ada')
  await app.newTracker(ada, 'Garden')
  await app.newIssue(ada, 'The gate sticks')
  await joinAsNewcomer(ben, await invite(ada), 'Ben')
  await expect(app.listedTitles(ben)).toHaveText(['The gate sticks'])

  await ben.getByRole('link', { name: /^Inbox/ }).click()
  await expect(ben.getByText('Nothing in your inbox yet')).toBeVisible()
  await app.openIssue(ada, 'The gate sticks')
  await app.textbox(ada, 'Comment').pressSequentially('Can you oil it, @b')
  await ada.getByRole('option', { name: /Ben/ }).click()
  await app.button(ada, 'Add comment').click()
  await expect(inbox).toHaveText([/The gate sticks.*Ada mentioned you: Can you oil it/])

  await app.openList(ada)
  const formPath = await report.turnOnReportForm(ada)
  await app.expectStatus(ada, 'Synced')
  await reporter.goto(formPath)
  const privateLink = await report.sendReport(reporter, { text: 'The pond is leaking' })

  await app.openList(ben)
  await report.openFromTriage(ben, 'The pond is leaking')
  await app.addComment(ben, 'Between us: the liner is ancient')
  await report.replyToReporter(ben, 'Thank you. We will patch it on Friday.')

  await reporter.goto(privateLink)
  await report.readReply(reporter, 'We will patch it on Friday.')
  await expect(report.reportMessages(reporter)).toHaveCount(2)
  await expect(reporter.locator('body')).not.toContainText(/liner|gate/)
})
