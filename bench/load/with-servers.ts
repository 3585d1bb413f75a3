import { join } from 'node:path'
import { startRoundRobin } from '#server/testing/round-robin.ts'
import { spawnServer } from '#server/testing/server-process.ts'
import startTemporaryPostgres, { createEmptyDatabase } from '#server/testing/temporary-postgres.ts'
import { DIST } from '../../scripts/build-if-stale.js'

type Cluster = { url: string; killOne(): Promise<unknown> }

/** Two built servers behind a proxy. Their database is a new one, dropped afterwards, also on the PostgreSQL given. */
export async function withServers<T>(
  postgresUrl: string | undefined,
  work: (cluster: Cluster) => Promise<T>,
) {
  const undo: (() => unknown)[] = []
  try {
    if (postgresUrl) process.env.CAIRN_TEST_POSTGRES = postgresUrl
    undo.push(await startTemporaryPostgres())
    const database = await createEmptyDatabase()
    undo.push(database.drop)

    function start() {
      const settings = { PORT: '0', DATABASE_URL: database.url, CAIRN_SIGNUP: 'open' }
      const server = spawnServer([join(DIST, 'server/cli.js')], settings)
      undo.push(() => server.end('SIGKILL'))
      return server
    }
    const [victim, survivor] = [start(), start()]
    const proxy = await startRoundRobin(await Promise.all([victim.ready(), survivor.ready()]))
    undo.push(proxy.close)
    return await work({ url: proxy.url, killOne: () => victim.end('SIGKILL') })
  } finally {
    for (const step of undo.reverse()) await step()
  }
}
