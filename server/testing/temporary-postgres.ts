import { randomUUID } from 'node:crypto'
import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import pg from 'pg'
import { startEmbeddedDatabase } from '../embedded/embedded-database.ts'

/** Runs one PostgreSQL for a whole test run, whose workers find it in their environment. Returns its teardown. */
export default async function startTemporaryPostgres() {
  if (process.env.CAIRN_TEST_POSTGRES) return async () => {}
  const folder = await mkdtemp(join(tmpdir(), 'cairn-postgres-'))
  const database = await startEmbeddedDatabase(folder)
  process.env.CAIRN_TEST_POSTGRES = database.url
  return async () => {
    delete process.env.CAIRN_TEST_POSTGRES
    await database.stop()
    await rm(folder, { recursive: true })
  }
}

export async function createEmptyDatabase({ encoding }: { encoding?: string } = {}) {
  const postgres = process.env.CAIRN_TEST_POSTGRES
  if (!postgres) throw new Error('This test needs the global setup in temporary-postgres.ts.')
  const administer = async (sql: string) => {
    const client = new pg.Client(postgres)
    await client.connect()
    await client.query(sql).finally(() => client.end())
  }
  const name = `test_${randomUUID().replaceAll('-', '')}`
  const options = encoding ? `ENCODING '${encoding}' LOCALE 'C' TEMPLATE template0` : ''
  await administer(`CREATE DATABASE ${name} ${options}`)
  return {
    url: Object.assign(new URL(postgres), { pathname: name }).href,
    drop: () => administer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`),
    /** Cuts idle, busy and listening connections alike. */
    dropConnections: () =>
      administer(`SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = '${name}'`),
    /** While false, new connections are refused as if PostgreSQL were down. */
    allowConnections: (allow: boolean) => administer(`ALTER DATABASE ${name} ALLOW_CONNECTIONS ${allow}`),
  }
}
