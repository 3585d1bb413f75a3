import pg from 'pg'
import { startEmbeddedDatabase } from '#server/embedded/embedded-database.ts'

/** The PostgreSQL that Cairn comes with, as durable as ever. */
export async function startPostgres(folder: string) {
  const { url, stop } = await startEmbeddedDatabase(folder)
  async function administer(sql: string) {
    const client = new pg.Client(url)
    await client.connect()
    return client.query(sql).finally(() => client.end())
  }
  const drop = (name: string) => administer(`DROP DATABASE IF EXISTS ${name} WITH (FORCE)`)

  return {
    version: String((await administer('SHOW server_version')).rows[0].server_version),
    urlOf: (name: string) => Object.assign(new URL(url), { pathname: name }).href,
    /** Replaces a database with an empty one, or with a copy of one that nothing is connected to. */
    async create(name: string, original?: string) {
      await drop(name)
      await administer(`CREATE DATABASE ${name} ${original ? `TEMPLATE ${original} STRATEGY FILE_COPY` : ''}`)
    },
    drop,
    stop,
  }
}

/** After a bulk load, so that PostgreSQL does not do this in the middle of a measurement. */
export async function tidyDatabase(url: string) {
  const client = new pg.Client(url)
  await client.connect()
  await client.query('VACUUM ANALYZE')
  await client.query('CHECKPOINT').finally(() => client.end())
}
