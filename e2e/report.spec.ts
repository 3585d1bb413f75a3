import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect } from '@playwright/test'
import { activity, button, expectStatus, refocus, textbox } from './support/app-actions.ts'
import { BUILD } from './support/build-folder.ts'
import { answerWith, capBody, dropAnswer, dropRequest } from './support/faults.ts'
import {
  answerTeam,
  openFromTriage,
  readReply,
  replyToReporter,
  reportMessages,
  reportStatus,
  sendReport,
  turnOnReportForm,
  writeReport,
} from './support/report-steps.ts'
import { test } from './support/sync-fixtures.ts'

const PAGE_BYTES = 30_000
const isPost = ({ method }) => method === 'POST'

test('a report written as the connection drops arrives once, and so does an answer', async ({
  signedIn,
  tracker,
  device,
  faultProxy,
}) => {
  test.slow()
  const team = await signedIn()
  await team.open(tracker.path)
  const formPath = await turnOnReportForm(team.page)
  await expectStatus(team.page, 'Synced')
  const proxy = await faultProxy()
  const phone = await device({ baseURL: proxy.url, viewport: { width: 390, height: 800 } })
  const text = 'The <b>gate</b> is **stuck**'

  await test.step('the page is light, and a draft outlasts a reload', async () => {
    await phone.page.goto(formPath)
    const files = proxy.requests(({ path }) => /\.(js|css|woff2)$/.test(path))
    const contents = await Promise.all(files.map(({ path }) => readFile(join(BUILD, 'client', path))))
    expect(contents.reduce((bytes, file) => bytes + gzipSync(file).length, 0)).toBeLessThan(PAGE_BYTES)
    await writeReport(phone.page, { text, name: 'Ada', screenshot: await team.page.screenshot() })
    await phone.page.reload()
    await expect(textbox(phone.page, 'What happened?')).toHaveValue(text)
  })

  await test.step('a refusal names its cause, and gives the report back', async () => {
    proxy.on(isPost, capBody(1000))
    await button(phone.page, 'Send report').click()
    await expect(phone.page.getByRole('status')).toContainText('too large')
    await button(phone.page, 'Change the report').click()
    await expect(textbox(phone.page, 'What happened?')).toHaveValue(text)
  })

  await test.step('it outlasts a dead connection, a killed browser, a portal and a lost receipt', async () => {
    proxy.on('/', dropRequest)
    await button(phone.page, 'Send report').click()
    await expect(reportStatus(phone.page)).toHaveText('Not sent yet')
    const statusUrl = phone.page.url()
    await phone.kill()
    await phone.restart()
    proxy.heal()
    proxy.on('/api', answerWith(200, '<h1>Hotel Wi-Fi</h1>'))
    await phone.page.goto(statusUrl)
    await expect(reportStatus(phone.page)).toHaveText('Not sent yet')

    proxy.on(isPost, dropAnswer)
    await refocus(phone.page)
    await expect.poll(tracker.issues).toHaveLength(4)
    await expect(reportStatus(phone.page)).toHaveText('Not sent yet')
    proxy.heal()
    await expect(reportStatus(phone.page)).toHaveText('Sent', { timeout: 20_000 })
    await expect(textbox(phone.page, 'Your private link')).toHaveValue(statusUrl)
    expect(await tracker.issues()).toHaveLength(4)
  })

  await test.step('the team accepts it, and only their reply reaches the reporter', async () => {
    await openFromTriage(team.page, text)
    const article = team.page.getByRole('article')
    await expect(article).toContainText('Ada (reporter) opened this')
    await expect(article.getByAltText('screenshot')).toHaveJSProperty('naturalWidth', 1280)
    await button(team.page, 'Accept').click()
    await expect(activity(team.page)).toContainText('Ada accepted the report')
    await textbox(team.page, 'Comment').fill('Between us')
    await button(team.page, 'Add comment').click()
    await expect(activity(team.page)).toContainText('Between us')
    await replyToReporter(team.page, 'Which <i>gate</i>?')
    await readReply(phone.page, 'Which <i>gate</i>?')
    await expect(reportStatus(phone.page)).toHaveText('Accepted')
    await expect(reportMessages(phone.page)).toContainText([text, 'Which'])
    await expect(reportMessages(phone.page)).toHaveCount(2)
  })

  await test.step('an answer waits too, and goes with the next visit', async () => {
    proxy.on(isPost, dropAnswer)
    await answerTeam(phone.page, 'The north one')
    await expect(reportMessages(phone.page).last()).toContainText('Not sent yet')
    proxy.heal()
    await phone.page.goto(formPath)
    await expect(phone.page.getByRole('link', { name: text })).toContainText('Sent')
    await expect.poll(() => proxy.requests(isPost).at(-1).status).toBe(201)
    expect(await tracker.comments()).toEqual(['Between us', 'Which <i>gate</i>?', 'The north one'])
    await expect(activity(team.page).getByRole('listitem').last()).toContainText('From the reporter')
  })

  await test.step('declining the last report empties triage', async () => {
    await sendReport(phone.page, { text: 'Paint it red' })
    await team.open(tracker.path)
    await openFromTriage(team.page, 'Paint it red')
    await button(team.page, 'Decline').click()
    await expect(activity(team.page)).toContainText('to Cancelled')
    await team.page.goBack()
    await expect(team.page.getByRole('heading', { name: 'No reports are waiting' })).toBeVisible()
    await expect.poll(async () => (await tracker.issues()).at(-1).closedAt).not.toBeNull()
    await refocus(phone.page)
    await expect(reportStatus(phone.page)).toHaveText('Closed')
  })
})
