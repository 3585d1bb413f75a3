import { expect } from '@playwright/test'
import * as app from '../support/app-actions.ts'
import { expectAccessible } from '../support/expect-accessible.ts'
import { answerTeam, reportMessages, reportStatus, sendReport } from '../support/report-steps.ts'
import { backUp, runSql } from '../support/server-database.ts'
import { test } from '../support/sync-fixtures.ts'

test('the report page sends again what a restore lost, unless it was erased or the form is off', async ({
  api,
  server,
  tracker,
  device,
  faultProxy,
}) => {
  const takeReports = (on: boolean) =>
    api.push({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on } })
  const reports = async () => (await tracker.issues()).filter(({ report }) => report)
  const titles = async () => (await reports()).map(({ title }) => title).sort()
  const gate = async () => (await reports()).find(({ title }) => title === 'The gate sticks')
  const answers = async () => (await gate())?.comments.map(({ body }) => body)
  await takeReports(true)
  const restore = await backUp(server)

  const proxy = await faultProxy()
  const { page } = await device({ baseURL: proxy.url })
  const posts = () => proxy.requests(({ method }) => method === 'POST').length
  const formPath = `/report/${tracker.id}`
  await page.goto(formPath)
  const shedLink = await sendReport(page, { text: 'The shed leaks' })
  await page.goto(formPath)
  const sender = { name: 'Gale', email: 'gale@example.org', screenshot: await page.screenshot() }
  const gateLink = await sendReport(page, { text: 'The gate sticks', ...sender })
  await answerTeam(page, 'When it rains')
  await expect(reportMessages(page).last()).not.toContainText('Sending…')

  await test.step('the private link brings back the report, its address, picture and answer', async () => {
    const before = posts()
    await restore()
    await page.reload()
    await expect.poll(answers).toEqual(['When it rains'])
    await expect(reportStatus(page)).toHaveText('Sent')
    await expect(reportMessages(page)).toContainText(['The gate sticks', 'When it rains'])
    await expect(reportMessages(page)).toHaveCount(2)
    expect((await gate())?.author).toBe('name:Gale (reporter)')
    expect((await runSql(server, 'SELECT email FROM reporters')).rows).toEqual([{ email: sender.email }])
    expect((await runSql(server, 'SELECT FROM attachments')).rowCount).toBe(1)
    expect(posts() - before).toBe(2)
  })

  await test.step('an answer written after a second restore follows what was lost', async () => {
    await restore()
    await answerTeam(page, 'And in frost')
    await expect.poll(answers).toEqual(['When it rains', 'And in frost'])
  })

  await test.step('the form brings back every earlier report', async () => {
    await restore()
    await page.goto(formPath)
    await expect.poll(titles).toEqual(['The gate sticks', 'The shed leaks'])
    await expect.poll(answers).toEqual(['When it rains', 'And in frost'])
  })

  await test.step('an erased report stays away, even when a restore loses the erasure', async () => {
    const { id: issueId, number } = (await reports()).find(({ title }) => title === 'The shed leaks')
    await api.push({ name: 'issue.purge', trackerId: tracker.id, issueId, args: { number } })
    await page.goto(shedLink)
    await expect(reportStatus(page)).toHaveText('Erased')
    await expectAccessible(page)
    await restore()
    await page.goto(formPath)
    await expect.poll(answers).toHaveLength(2)
    await expect(page.getByRole('link', { name: 'The shed leaks' })).toContainText('Erased')
    expect(await titles()).toEqual(['The gate sticks'])
  })

  await test.step('a form that is off is asked once, and takes nothing', async () => {
    await page.goto('about:blank')
    await restore()
    await takeReports(false)
    const before = posts()
    await page.goto(gateLink)
    await expect(page.getByRole('status')).toContainText('This form is not taking reports.')
    await expect(reportStatus(page)).toHaveText('No longer on the server')
    await app.refocus(page)
    await expectAccessible(page)
    await expect(reportMessages(page)).toHaveCount(3)
    expect([await titles(), posts() - before]).toEqual([[], 1])

    await takeReports(true)
    await app.button(page, 'Try again').click()
    await expect.poll(answers).toHaveLength(2)
    await expect(reportStatus(page)).toHaveText('Sent')
  })
})
