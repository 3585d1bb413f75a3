import { backUp } from '#server/backup/back-up.ts'
import { restore } from '#server/backup/restore.ts'
import { createPool } from '#server/store/database.ts'
import { migrate } from '#server/store/migrate.ts'
import { createEmptyDatabase } from '#server/testing/temporary-postgres.ts'
import { createTestApp, PASSWORD, type TestApp } from '#server/testing/test-app.ts'

export type RestorableServer = Awaited<ReturnType<typeof startRestorableServer>>
export type Browser = Awaited<ReturnType<RestorableServer['signIn']>>

/** A server without a port that goes through `cairn backup` and `cairn restore`. It starts from `backup`, or empty. */
export async function startRestorableServer(backup?: string, environment: Record<string, string> = {}) {
  const database = await createEmptyDatabase()
  const place = { databaseUrl: database.url, dataDir: '' }
  let running: TestApp

  async function start() {
    const pool = createPool(database.url)
    await migrate(pool)
    running = await createTestApp(environment, { ...database, pool })
  }
  async function stop() {
    await running.close()
    await running.pool.end()
  }

  /** Its cookie outlasts a restart. */
  async function enter(route: string, name: string) {
    const visitor = running.visitor()
    const email = `${name.toLowerCase()}@example.org`
    const response = await visitor.post(`/api/auth/${route}/email`, { name, email, password: PASSWORD })
    if (!response.ok) throw new Error(`${name} cannot ${route}: ${await response.text()}`)
    const { user } = (await response.json()) as { user: { id: string } }
    const visit = () => Object.assign(running.visitor(), { cookie: visitor.cookie })
    return {
      account: { id: user.id, name, email },
      fetch: (input: string | URL | Request, init?: RequestInit) => visit().fetch(input, init),
      post: (path: string, body: unknown) => visit().post(path, body),
    }
  }

  if (backup) await restore(place, backup)
  await start()
  return {
    pool: () => running.pool,
    visitor: () => running.visitor(),
    signUp: (name: string) => enter('sign-up', name),
    signIn: (name: string) => enter('sign-in', name),
    backUp: (path: string) => backUp(place, path),
    restore: (path: string) => restore(place, path, { force: true }),
    start,
    stop,
    async dispose() {
      await stop()
      await database.drop()
    },
  }
}
