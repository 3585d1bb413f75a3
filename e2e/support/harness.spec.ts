import { fileURLToPath } from 'node:url'
import { expect } from '@playwright/test'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import * as faults from './faults.ts'
import { test } from './fixtures.ts'

// The harness and the server are under test here, so the page is one that does nothing of its own.
test.use({
  settings: { CAIRN_APP_DIR: fileURLToPath(new URL('../../server/testing/fixtures/app', import.meta.url)) },
})

const SIGN_UP = '/api/auth/sign-up/email'
const HEALTH = '/api/health'

const call = ({ page }, path, json?) =>
  page.evaluate(
    ([path, body]) =>
      fetch(path, body ? { method: 'POST', body, headers: { 'Content-Type': 'application/json' } } : {}).then(
        async (response) => `${response.status} ${await response.text()}`,
        () => 'failed',
      ),
    [path, JSON.stringify(json)],
  )

const signUp = (device, name) =>
  call(device, SIGN_UP, { name, email: `${name}@example.org`, password: 'long enough' })

test('a profile keeps its session over restarts, kills and copies, of browser and server', async ({
  server,
  device,
}) => {
  const whoIs = async (someone) => {
    await someone.page.goto('/')
    return call(someone, '/api/auth/get-session')
  }
  const a = await device()
  await a.page.goto('/')
  await signUp(a, 'ada')
  const copy = await device({ profile: await a.copyProfile() })
  expect(await whoIs(copy)).toContain('ada@example.org')

  await server.kill()
  expect(await call(copy, HEALTH)).toBe('failed')
  await server.start()
  await a.kill()
  await a.restart()
  expect(await whoIs(a)).toContain('ada@example.org')
})

test('fault 25: accounts work at localhost and over plain HTTP under another name', async ({
  server,
  device,
}) => {
  const a = await device({ args: ['--host-resolver-rules=MAP cairn.test 127.0.0.1'] })
  for (const host of ['localhost', 'cairn.test']) {
    await a.page.goto(`http://${host}:${server.port}/`)
    await expect(a.page.locator('body')).toContainText('Cairn')
    await signUp(a, host)
    expect(await call(a, '/api/auth/update-user', { name: 'Ada' })).toMatch(/^200/)
  }
})

test('uncaught errors and CSP violations are noticed', async ({ device }) => {
  const { page, problems } = await device()
  await page.goto('/')
  await page.evaluate(() => {
    document.head.append(Object.assign(document.createElement('script'), { text: '0' }))
    reportError(new Error('Uncaught on purpose'))
  })
  await expect.poll(() => problems.join()).toMatch(/Content Security Policy.*on purpose/s)
  problems.length = 0
})

test('the proxy drops, holds, replaces and caps requests', async ({ device, faultProxy }) => {
  const proxy = await faultProxy()
  const a = await device({ baseURL: proxy.url })
  await a.page.goto('/')

  for (const [fault, name, secondTry] of [
    [faults.dropRequest, 'ada', /^200/],
    [faults.dropAnswer, 'grace', /already exists/],
  ]) {
    proxy.on(SIGN_UP, fault, { times: 1 })
    expect(await signUp(a, name)).toBe('failed')
    expect(await signUp(a, name)).toMatch(secondTry)
  }
  expect(proxy.requests(SIGN_UP).map(({ status }) => status)).toEqual([undefined, 200, undefined, 422])

  for (const hold of [faults.holdRequest(), faults.holdAnswer()]) {
    proxy.on(HEALTH, hold, { times: 1 })
    const held = call(a, `${HEALTH}?held`)
    await hold.reached
    await call(a, HEALTH)
    expect(proxy.requests(`${HEALTH}?held`).at(-1).status).toBeUndefined()
    hold.release()
    expect(await held).toMatch(/^200/)
  }

  proxy.on(
    HEALTH,
    faults.rewriteAnswer((json) => ({ was: json })),
  )
  const undo = proxy.on(HEALTH, faults.answerWith(403, '<h1>Portal</h1>'))
  expect(await call(a, HEALTH)).toBe('403 <h1>Portal</h1>')
  undo()
  expect(await call(a, HEALTH)).toBe('200 {"was":{"status":"ok"}}')

  proxy.on('/api', faults.capBody(10))
  expect(await signUp(a, 'edsger')).toMatch(/^413/)
  proxy.heal()
  expect(await signUp(a, 'edsger')).toMatch(/^200/)
})

test('the proxy passes, silences or buffers the event stream', async ({ server, device, faultProxy }) => {
  const proxy = await faultProxy()
  const a = await device({ baseURL: proxy.url })
  await a.page.goto('/')
  await signUp(a, 'ada')

  const streams = []
  for (const [name, fault] of Object.entries({
    buffered: faults.bufferStream,
    silent: faults.silenceStream,
    open: faults.pass,
  })) {
    const path = `${SYNC_ROUTES.events}?${name}`
    proxy.on(path, fault)
    streams.push(call(a, path))
  }
  const statuses = () => proxy.requests(SYNC_ROUTES.events).map(({ status }) => status)
  await expect.poll(() => statuses().sort()).toEqual([200, 200, undefined])

  await server.stop()
  const [, silent, open] = await Promise.all(streams)
  expect(silent).toBe('200 ')
  expect(open).toMatch(/^200 .+/s)
})
