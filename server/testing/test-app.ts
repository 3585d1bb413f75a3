import { randomUUID } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import type { Account } from '../accounts/require-account.ts'
import { createApp } from '../app.ts'
import { setUpReaders } from '../jobs/start-jobs.ts'
import { createLog } from '../log.ts'
import { readSettings } from '../settings.ts'
import { listenForChanges } from '../store/changes.ts'
import { createTestDatabase, type TestDatabase } from './test-database.ts'

export const PASSWORD = 'correct horse battery'
export const TEST_APP_DIR = fileURLToPath(new URL('fixtures/app', import.meta.url))

export type TestApp = Awaited<ReturnType<typeof createTestApp>>

/** The whole server without a port, on a fresh database or, as a second server, on the one given. */
export async function createTestApp(environment: Record<string, string> = {}, shared?: TestDatabase) {
  const database = shared ?? (await createTestDatabase())
  const { pool } = database
  const settings = readSettings({ CAIRN_SIGNUP: 'open', CAIRN_APP_DIR: TEST_APP_DIR, ...environment })
  const logged: string[] = []
  const log = createLog('debug', { write: (line) => logged.push(line) })
  await setUpReaders({ pool, settings })
  const changes = listenForChanges(pool, log)
  const app = await createApp({ pool, changes, settings, log })

  /** A browser of sorts: it keeps the cookies that it is given. Its `fetch` takes a path, a URL or a request. */
  function visitor() {
    const browser = {
      cookie: '',
      async fetch(input: string | URL | Request, init?: RequestInit) {
        const request = new Request(
          input instanceof Request ? input : new URL(input, 'http://localhost'),
          init,
        )
        if (browser.cookie) request.headers.set('Cookie', browser.cookie)
        const response = await app.fetch(request)
        browser.cookie = withCookies(browser.cookie, response.headers.getSetCookie())
        return response
      },
      post: (path: string, body: unknown, headers: Record<string, string> = {}): Promise<Response> =>
        browser.fetch(path, {
          method: 'POST',
          body: JSON.stringify(body),
          headers: { 'Content-Type': 'application/json', ...headers },
        }),
    }
    return browser
  }

  async function signUp(name: string) {
    const browser = visitor()
    const email = `${randomUUID()}@example.org`
    const response = await browser.post('/api/auth/sign-up/email', { name, email, password: PASSWORD })
    if (!response.ok) throw new Error(`Could not sign up: ${await response.text()}`)
    const { user } = (await response.json()) as { user: Account }
    return Object.assign(browser, { account: { id: user.id, name: user.name, email } })
  }

  async function close() {
    await changes.close()
    if (!shared) await database.drop()
  }

  return { app, database, pool, changes, logged, visitor, signUp, close }
}

function withCookies(header: string, setCookies: string[]) {
  const pairs = [...header.split('; '), ...setCookies.map((cookie) => cookie.split(';')[0] ?? '')]
  const newest = new Map(pairs.map((pair) => [pair.split('=')[0], pair]))
  return [...newest.values()].filter((pair) => /=./.test(pair)).join('; ')
}
