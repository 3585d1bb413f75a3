import { statSync } from 'node:fs'
import { afterAll, describe, expect, test } from 'vitest'
import { createTestApp, TEST_APP_DIR } from './testing/test-app.ts'

const { app, database, logged, signUp, close } = await createTestApp()
afterAll(close)

describe('the built app', () => {
  test.each(['/', '/index.html', '/t/1/issues/2?q=a.b'])(
    '%s is the page, always revalidated',
    async (path) => {
      const response = await app.request(path)
      expect(await response.text()).toContain('Stand-in app')
      expect(response.headers.get('Cache-Control')).toBe('no-cache')
    },
  )

  test.each(['/sw.js', '/manifest.webmanifest'])(
    '%s is revalidated, and not sent again unchanged',
    async (path) => {
      const { headers } = await app.request(path)
      expect(headers.get('Cache-Control')).toBe('no-cache')
      expect(headers.get('Content-Type')).toMatch(/javascript|manifest\+json/)
      expect((await app.request(path, { headers: { 'If-None-Match': headers.get('ETag') } })).status).toBe(
        304,
      )
    },
  )

  test('a hashed asset is immutable, and sent as the build compressed it', async () => {
    const path = '/assets/main-0a1b2c3d.js'
    const response = await app.request(path, { headers: { 'Accept-Encoding': 'br, gzip' } })
    expect(response.headers.get('Cache-Control')).toContain('immutable')
    expect(response.headers.get('Content-Length')).toBe(String(statSync(`${TEST_APP_DIR}${path}.gz`).size))
    expect(await new Response(response.body.pipeThrough(new DecompressionStream('gzip'))).text()).toContain(
      'Cairn',
    )
  })

  test.each([
    '/api',
    '/api/none',
    '/api/auth/none',
    '/assets/gone.js',
    '/assets/gone',
    '/icon.png',
    '/..%2f..%2ftest-app.ts',
  ])('%s is a 404 that is never cached, and not the page', async (path) => {
    const response = await app.request(path)
    expect(response.status).toBe(404)
    expect(response.headers.get('Cache-Control')).toBe('no-store')
    expect((await response.json()).error).toEqual({ code: 'not-found', message: expect.any(String) })
  })

  test('fault 25: scripts come only from the server, and nothing insists on HTTPS', async () => {
    const { headers } = await app.request('http://cairn.test/')
    expect(headers.get('Content-Security-Policy')).toMatch(/^default-src 'none'; script-src 'self';/)
    expect(headers.get('Content-Security-Policy')).not.toContain('upgrade-insecure-requests')
    expect(headers.get('Strict-Transport-Security')).toBeNull()
    expect(headers.get('X-Content-Type-Options')).toBe('nosniff')
  })
})

test('health follows the database', async () => {
  await database.allowConnections(false)
  await database.dropConnections()
  const down = await app.request('/api/health')
  await database.allowConnections(true)
  expect(down.status).toBe(503)
  expect((await down.json()).error.code).toBe('unavailable')
  expect((await app.request('/api/health')).status).toBe(200)
})

test('requests are logged without addresses, cookies or what was typed', async () => {
  const ada = await signUp('Ada')
  await ada.fetch('/api/v1/invitations/private?q=private')
  expect(logged.at(-1)).toContain('"route":"/api/v1/invitations/:token"')
  for (const secret of ['private', ada.account.email, ada.cookie]) expect(logged.join()).not.toContain(secret)
})
