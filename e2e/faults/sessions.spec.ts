import { expect } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { signUpByApi } from '../support/api-client.ts'
import * as app from '../support/app-actions.ts'
import * as faults from '../support/faults.ts'
import { runSql } from '../support/server-database.ts'
import { test } from '../support/sync-fixtures.ts'

const followBanner = (page) => app.link(app.banner(page, 'Your session has ended'), 'Sign in').click()

test('fault 13: work outlasts a 503, a revoked session, twenty failures and a reload', async ({
  a,
  api,
  server,
  tracker,
}) => {
  const { page, proxy } = a
  proxy.on('/api', faults.answerWith(503, { error: { code: 'unavailable', message: 'Try again soon.' } }))
  await app.addComment(page, 'Still here')
  await page.reload()
  await app.expectStatus(page, 'Offline 1 pending')
  await expect(app.button(page, 'Account: Ada')).toBeVisible()

  await runSql(server, 'DELETE FROM session')
  await a.reconnect('Needs attention 1 pending')
  while (proxy.requests(SYNC_ROUTES.push).filter(({ status }) => status === 401).length < 20)
    await Promise.all([page.waitForResponse(SYNC_ROUTES.push), app.refocus(page)])
  await page.reload()
  await expect(app.activity(page)).toContainText('Still here')

  await followBanner(page)
  await app.signIn(page, 'Ada')
  await app.expectStatus(page, 'Synced')
  await expect(page).toHaveURL(tracker.issuePath(1))
  await api.signIn()
  expect(await tracker.comments()).toEqual(['Still here'])
})

test('fault 27: whoever signs in next neither sees nor sends the work of an expired session', async ({
  a,
  api,
  server,
  tracker,
}) => {
  const { page, proxy } = a
  const expire = () => runSql(server, `UPDATE session SET "expiresAt" = now() - interval '1 day'`)
  const grace = await signUpByApi(server.url, 'Grace')
  const otherTab = await a.context.newPage()
  await otherTab.goto(tracker.issuePath(1))
  await app.expectStatus(otherTab, 'Synced')
  await expire()
  await app.addComment(page, 'Private to Ada')
  await app.textbox(page, 'Comment').fill('Ada’s draft')

  await followBanner(page)
  await app.signIn(page, 'Grace')
  for (const tab of [page, otherTab]) {
    await expect(app.button(tab, 'Account: Grace')).toBeVisible()
    await app.expectStatus(tab, 'Synced')
    await expect(tab.locator('body')).not.toContainText(/Garden|Issue 1|Ada/)
  }
  const panel = await app.openSyncPanel(page)
  await expect(panel).toContainText('This device holds no unsynced work.')
  expect(proxy.requests(SYNC_ROUTES.push).filter(({ body }) => body.includes(grace.id))).toEqual([])
  await api.signIn()
  expect(await tracker.comments()).toEqual([])

  await page.goto('/sign-in')
  await app.signIn(page, 'Ada')
  await expect(app.textbox(otherTab, 'Comment')).toHaveValue('Ada’s draft')
  await expect.poll(tracker.comments).toEqual(['Private to Ada'])
})
