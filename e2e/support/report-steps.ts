import { expect, type Page } from '@playwright/test'
import { activity, button, chooseFromMenu, refocus, textbox } from './app-actions.ts'

type Report = { text: string; name?: string; email?: string; screenshot?: Buffer }

/** What the reporter's page says of their report. */
export const reportStatus = (page: Page) => page.getByRole('status').getByRole('heading')
export const reportMessages = (page: Page) =>
  page.getByRole('list', { name: 'Messages' }).getByRole('listitem')

/** On a tracker's list, as an owner. Returns the form's path. The form works once the device has synced. */
export async function turnOnReportForm(page: Page) {
  await chooseFromMenu(page, 'Tracker menu', 'Public report form')
  await page.getByRole('switch', { name: 'Take reports' }).click()
  const url = await textbox(page, 'Link to the form').inputValue()
  await button(page.getByRole('dialog'), 'Dismiss').click()
  return new URL(url).pathname
}

/** On the public form. */
export async function writeReport(page: Page, { text, name = '', email = '', screenshot }: Report) {
  await textbox(page, 'What happened?').fill(text)
  await page.getByLabel('Your name').fill(name)
  await page.getByLabel('Your email').fill(email)
  if (!screenshot) return
  const file = { name: 'screenshot.png', mimeType: 'image/png', buffer: screenshot }
  await page.getByLabel('Screenshot').setInputFiles(file)
  await expect(page.getByRole('img', { name: 'Your screenshot' })).toBeVisible()
}

/** On the public form. Returns the private link. */
export async function sendReport(page: Page, report: Report) {
  await writeReport(page, report)
  await button(page, 'Send report').click()
  await expect(reportStatus(page)).toHaveText('Sent')
  return textbox(page, 'Your private link').inputValue()
}

/** On a tracker's list. */
export async function openFromTriage(page: Page, title: string) {
  await page.getByRole('link', { name: /^Triage \d/ }).click()
  await page.getByRole('list', { name: 'Issues' }).getByRole('link', { name: title }).click()
}

/** On a report's issue page. */
export async function replyToReporter(page: Page, text: string) {
  await button(page, 'Reply to reporter').click()
  await textbox(page, 'Reply to the reporter').fill(text)
  await button(page, 'Send to reporter').click()
  await expect(activity(page).getByRole('listitem').filter({ hasText: text })).toContainText(
    'To the reporter',
  )
}

/** At the private link. It asks for news as a return to the window does, until the reply is there. */
export const readReply = (page: Page, text: string) =>
  expect(async () => {
    await refocus(page)
    await expect(reportMessages(page).filter({ hasText: text })).toContainText('from the team', {
      timeout: 1000,
    })
  }).toPass()

/** At the private link. */
export async function answerTeam(page: Page, text: string) {
  await textbox(page, 'Write to the team').fill(text)
  await button(page, 'Send answer').click()
  await expect(reportMessages(page).last()).toContainText(text)
}
