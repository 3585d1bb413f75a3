import { cp, readdir, readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { expect } from '@playwright/test'
import {
  button,
  expectStatus,
  issueTitle,
  link,
  listedTitles,
  newIssue,
  textbox,
} from '../support/app-actions.ts'
import { BUILD } from '../support/build-folder.ts'
import { test } from '../support/sync-fixtures.ts'

const APP = join(BUILD, 'client')
const FIRST_SCREEN_BYTES = 400_000

const untilControlled = (page) => page.waitForFunction(() => navigator.serviceWorker.controller)
const scriptOf = (page) => page.locator('script[src^="/assets/index-"]')

/** Serves the same app with every script under another name, which is what a new build looks like to a browser. */
async function deployNextBuild(server) {
  const next = test.info().outputPath('next')
  await cp(APP, next, { recursive: true })
  const scripts = (await readdir(join(next, 'assets'))).filter((name) => name.endsWith('.js'))
  const renamed = (name) => name.replace(/\.js$/, '-next.js')
  for (const file of ['index.html', 'sw.js', ...scripts.map((name) => `assets/${name}`)]) {
    const before = await readFile(join(next, file), 'utf8')
    const after = scripts.reduce((text, name) => text.replaceAll(name, renamed(name)), before)
    await writeFile(join(next, file), after.replace('"index.html",revision:"', '$&next'))
    if (file.startsWith('assets/')) await rename(join(next, file), join(next, renamed(file)))
  }
  await server.start({ CAIRN_APP_DIR: next })
}

test('the first screen needs at most 400 kB of gzipped script', async () => {
  const html = await readFile(join(APP, 'index.html'), 'utf8')
  const scripts = await Promise.all(
    html.match(/(?<=")\/[^"]+\.js(?=")/g).map((path) => readFile(join(APP, path))),
  )
  expect(scripts.reduce((bytes, script) => bytes + gzipSync(script).length, 0)).toBeLessThan(
    FIRST_SCREEN_BYTES,
  )
})

test('fault 21: it can be installed, and after one visit every route opens with no server', async ({
  device,
  server,
}) => {
  const a = await device({ wholeBrowser: true })
  await a.page.goto('/')
  await button(a.page, 'Try a sample').click()
  await expect(listedTitles(a.page)).toHaveCount(7)
  const path = new URL(a.page.url()).pathname
  await untilControlled(a.page)

  const session = await a.context.newCDPSession(a.page)
  expect(await session.send('Page.getInstallabilityErrors')).toEqual({ installabilityErrors: [] })
  await expect(button(a.page, 'Install Cairn')).toBeVisible()
  const health = await a.page.goto('/api/health')
  expect(health.fromServiceWorker()).toBe(false)

  await server.stop()
  await a.restart()
  const { page } = a
  const routes = {
    '/': link(page, 'Hiking app (sample)'),
    [`${path}?q=lunch`]: page.getByRole('link', { name: 'drains the battery' }),
    [`${path}/issues/5`]: page.getByRole('table'),
    '/new': textbox(page, 'Title'),
    '/trash': page.getByText('The trash is empty'),
    '/sign-in': button(page, 'Sign in'),
    '/sign-up': button(page, 'Create account'),
    '/nowhere': page.getByText('Page not found'),
  }
  for (const [route, landmark] of Object.entries(routes)) {
    await page.goto(route)
    await expect(landmark, route).toBeVisible()
  }
})

test('fault 20: two old tabs are offered a new build, and their pending work arrives', async ({
  server,
  signedIn,
  tracker,
}) => {
  const a = await signedIn({ serviceWorkers: 'allow' })
  await a.open(tracker.path)
  await untilControlled(a.page)
  const second = await a.context.newPage()
  await second.goto(tracker.issuePath(1))
  await textbox(second, 'Comment').fill('Half a thought')
  a.disconnect()
  await newIssue(a.page, 'Written on the old build')

  await deployNextBuild(server)
  await a.page.evaluate(() => dispatchEvent(new Event('online')))
  // The offer comes once the service worker has stored every file of the new build.
  await expect(button(second, 'Update')).toBeVisible({ timeout: 45_000 })
  await link(a.page, 'Trash').click()
  await expect(a.page.getByText('The trash is empty')).toBeVisible()
  await expect(scriptOf(a.page)).not.toHaveAttribute('src', /-next/)

  await button(a.page, 'Update').click()
  for (const tab of [a.page, second]) await expect(scriptOf(tab)).toHaveAttribute('src', /-next/)
  await expect(issueTitle(second)).toHaveText('Issue 1')
  await expect(textbox(second, 'Comment')).toHaveValue('Half a thought')
  await link(second, 'Trash').click()
  await expect(second.getByText('The trash is empty')).toBeVisible()

  await a.reconnect()
  expect((await tracker.issues()).at(-1).title).toBe('Written on the old build')
})

test('fault 20: with no service worker, an old tab reloads into the route that it lacks', async ({
  device,
  server,
}) => {
  const { page } = await device({ serviceWorkers: 'block' })
  await page.goto('/')
  await expectStatus(page, 'On this device')
  await deployNextBuild(server)
  await link(page, 'Trash').click()
  await expect(page.getByText('The trash is empty')).toBeVisible()
  await expect(scriptOf(page)).toHaveAttribute('src', /-next/)
})
