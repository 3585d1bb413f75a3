import { expect } from '@playwright/test'
import { startProvider } from '#server/accounts/testing/test-provider.ts'
import { startSmtp } from '#server/testing/test-smtp.ts'
import { credentialsOf } from './support/api-client.ts'
import * as app from './support/app-actions.ts'
import { expectAccessible } from './support/expect-accessible.ts'
import { test } from './support/sync-fixtures.ts'
import { inviteByApi } from './support/team-steps.ts'

const { password } = credentialsOf('Ada')

async function openSettings(page, name) {
  await app.chooseFromMenu(page, `Account: ${name}`, 'Account settings')
}

test('the account page makes keys, renames, revokes, changes the password and deletes', async ({
  a: { page },
  api,
  server,
  tracker,
}) => {
  await app.textbox(page, 'Comment').fill('A draft')
  await api.signIn()
  await openSettings(page, 'Ada')
  const sessions = page.getByRole('list', { name: 'Sessions' }).getByRole('listitem')
  await expect(sessions).toHaveCount(2)
  await app.textbox(page, 'Key name').fill('Nightly')
  await app.button(page, 'Create key').click()
  const headers = { Authorization: `Bearer ${await app.textbox(page, 'API key').inputValue()}` }
  const comment = () =>
    fetch(`${server.url}/api/v1/trackers/${tracker.id}/issues/1/comments`, {
      method: 'POST',
      headers,
      body: '{"body":"By key"}',
    })
  await expectAccessible(page)
  await page.goBack()
  await comment()
  await expect(app.activity(page)).toContainText('By key')
  await page.goForward()
  await app.button(page.getByRole('list', { name: 'API keys' }), 'Revoke').click()
  await expect(page.getByText('Nightly')).toBeHidden()
  expect((await comment()).status).toBe(401)

  await app.button(sessions, 'Revoke').click()
  await expect(sessions).toHaveText([/This device/])
  await expect(api.push()).rejects.toThrow('401')

  await app.textbox(page, 'Name').fill('Ada L.')
  await app.button(page, 'Save name').click()
  await expect(app.button(page, 'Account: Ada L.')).toBeVisible()

  await app.textbox(page, 'Current password').fill(password)
  await app.textbox(page, 'New password').fill('longer still')
  await app.button(page, 'Change password').click()
  await expect(page.getByText('Password changed.')).toBeVisible()
  await app.expectStatus(page, 'Synced')

  await app.button(page, 'Delete account…').click()
  const dialog = page.getByRole('dialog')
  await expect(dialog).toContainText('work that the server does not')
  await app.textbox(dialog, 'Password').fill(password)
  await app.button(dialog, 'Delete for good').click()
  await expect(dialog.getByRole('alert')).toHaveText('That is not your password.')
  await app.textbox(dialog, 'Password').fill('longer still')
  await app.button(dialog, 'Delete for good').click()
  await expect(page).toHaveURL('/')
  const databases = () => page.evaluate(async () => (await indexedDB.databases()).map(({ name }) => name))
  await expect.poll(databases).toEqual(['cairn-device'])

  await app.link(page.getByRole('navigation'), 'Sign in').click()
  await app.link(page, 'Forgot password?').click()
  await expect(page.getByText('cairn reset-password')).toBeVisible()
})

test('a newcomer joins through a provider, and a forgotten password is reset by email', async ({
  server,
  api,
  tracker,
  device,
}) => {
  const browser = await device({ serviceWorkers: 'block' })
  const { page } = browser
  const [provider, smtp] = await Promise.all([startProvider(), startSmtp()])
  try {
    await server.start({ ...provider.settings, SMTP_URL: smtp.url, CAIRN_SIGNUP: 'invite' })
    provider.claims = { sub: 'grace', ...credentialsOf('Grace') }
    await page.goto('/sign-in')
    await app.button(page, 'Continue with Acme ID').click()
    await expect(page.getByRole('alert')).toContainText('takes an invitation')
    await expect(page.getByRole('button', { name: 'Sign in' })).toHaveCount(1)
    await expectAccessible(page)

    await page.goto(await inviteByApi(api, tracker.id))
    await app.button(page, 'Continue with Acme ID').click()
    await expect(app.issueRows(page)).toHaveCount(3)
    await openSettings(page, 'Grace')
    await expect(page.getByRole('list', { name: 'Providers' })).toHaveText('Acme IDConnected')
    await expect(app.button(page, 'Change password')).toBeHidden()

    await page.goto('/forgot-password')
    await app.textbox(page, 'Email').fill(api.email)
    await app.button(page, 'Send link').click()
    await expect.poll(() => smtp.received.length).toBe(1)
    await page.goto(/\S+\/reset-password\/\S+/.exec(smtp.received[0].text)[0])
    await app.textbox(page, 'New password').fill(password)
    await app.button(page, 'Set password').click()
    await expect(page.getByText('Your password has been changed')).toBeVisible()
    await app.signIn(page, 'Ada')
  } finally {
    // The provider closes only once nobody holds a connection to it.
    await Promise.all([browser.close(), server.stop()])
    await Promise.all([provider.close(), smtp.close()])
  }
})
