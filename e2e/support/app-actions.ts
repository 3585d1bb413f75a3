import { buffer } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { expect, type Locator, type Page } from '@playwright/test'
import { credentialsOf } from './api-client.ts'

type Scope = Page | Locator

export const button = (scope: Scope, name: string) => scope.getByRole('button', { name, exact: true })
export const link = (scope: Scope, name: string) => scope.getByRole('link', { name, exact: true })
export const textbox = (scope: Scope, name: string) => scope.getByRole('textbox', { name, exact: true })
export const banner = (page: Page, hasText: string) => page.getByRole('alert').filter({ hasText })
export const issueTitle = (page: Page) => page.getByRole('article').getByRole('heading', { level: 1 })
export const activity = (page: Page) => page.getByRole('region', { name: 'Activity' })
export const filterBox = (page: Page) => page.getByRole('searchbox', { name: 'Filter issues' })
export const issueRows = (page: Page) => page.getByRole('list', { name: 'Issues' }).getByRole('listitem')
export const listedTitles = (page: Page) => issueRows(page).getByRole('link')
export const syncStatus = (page: Page) => page.getByRole('status', { name: 'Sync status' })

export const expectStatus = (page: Page, status: string | RegExp) =>
  expect(syncStatus(page)).toHaveText(status)

export async function chooseFromMenu(page: Page, menu: string, item: string | RegExp) {
  await button(page, menu).click()
  await page.getByRole('menuitem', { name: item }).click()
}

/** In a picker that has just been opened. */
export async function pickTyped(page: Page, typed: string) {
  await expect(page.getByRole('combobox')).toBeFocused()
  await page.keyboard.type(typed)
  await page.keyboard.press('Enter')
}

/** On the sign-up page. */
export async function signUp(page: Page, name: string) {
  await textbox(page, 'Name').fill(name)
  await submitCredentials(page, name, 'Create account')
}

/** On the sign-in page. */
export const signIn = (page: Page, name: string) => submitCredentials(page, name, 'Sign in')

async function submitCredentials(page: Page, name: string, action: string) {
  const { email, password } = credentialsOf(name)
  await textbox(page, 'Email').fill(email)
  await textbox(page, 'Password').fill(password)
  await button(page, action).click()
  await expect(button(page, `Account: ${name}`)).toBeVisible()
}

/** On the dashboard. Returns the tracker's path. */
export async function newTracker(page: Page, name: string) {
  await button(page, 'New tracker').click()
  await textbox(page, 'Name').fill(name)
  await button(page, 'Create tracker').click()
  return openedTracker(page)
}

async function openedTracker(page: Page) {
  await expect(page.getByRole('dialog')).toBeHidden({ timeout: 60_000 })
  await expect(page).toHaveURL(/\/t\//)
  return new URL(page.url()).pathname
}

/** On a tracker's list. */
export async function newIssue(page: Page, title: string, description?: string) {
  await button(page, 'New issue').first().click()
  await textbox(page, 'Title').fill(title)
  if (description) await textbox(page, 'Description').fill(description)
  await button(page, 'Create issue').click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

/** Goes by way of the sidebar, so the page is not reloaded. */
export async function openList(page: Page, trackerName = 'Garden') {
  await page.getByRole('navigation', { name: 'Sidebar' }).getByRole('link', { name: trackerName }).click()
}

export async function openIssue(page: Page, title: string, trackerName?: string) {
  await openList(page, trackerName)
  await link(issueRows(page), title).click()
  await expect(issueTitle(page)).toHaveText(title)
}

/** These three act on the open issue, and resolve once the change is saved on the device. */
export async function addComment(page: Page, body: string) {
  await textbox(page, 'Comment').fill(body)
  await button(page, 'Add comment').click()
  await expect(textbox(page, 'Comment')).toBeEmpty()
}

export async function retitle(page: Page, title: string) {
  await button(page, 'Edit').click()
  await textbox(page, 'Title').fill(title)
  await button(page, 'Save').click()
  await expect(button(page, 'Edit')).toBeVisible()
}

export async function setStatus(page: Page, name: string) {
  await button(page, 'Change status').click()
  await page.getByRole('option', { name }).click()
  await expect(button(page, 'Change status')).toHaveText(name)
}

/** In the open import dialog: each list of records is one gzipped JSON Lines file. Returns the tracker's path. */
export async function importRecords(page: Page, ...lists: object[][]) {
  const files = lists.map((records, index) => ({
    name: `export-${index + 1}.jsonl.gz`,
    mimeType: 'application/gzip',
    buffer: gzipSync(records.map((record) => JSON.stringify(record)).join('\n')),
  }))
  await page.getByLabel('Files to import').setInputFiles(files)
  await button(page.getByRole('dialog'), 'Import').click()
  return openedTracker(page)
}

export async function openSyncPanel(page: Page) {
  await syncStatus(page).getByRole('button').click()
  return page.getByRole('dialog', { name: 'Sync', exact: true })
}

/** Clicks a button that saves a file, and returns the file's content. */
export async function downloadBytes(trigger: Locator) {
  const [file] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()])
  return buffer(await file.createReadStream())
}

export const download = async (trigger: Locator) => (await downloadBytes(trigger)).toString()

/** What the browser does when the user comes back to the window. The app then syncs without waiting for a timer. */
export const refocus = (page: Page) => page.evaluate(() => dispatchEvent(new Event('focus')))
