import { cp, mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import pg from 'pg'
import { expect, onTestFinished, test, vi } from 'vitest'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { borrowEmbeddedDatabase, startEmbeddedDatabase } from './embedded-database.ts'

async function start(folder) {
  const database = await startEmbeddedDatabase(folder)
  onTestFinished(database.stop)
  return database
}

async function query(url, sql) {
  const client = new pg.Client(url)
  await client.connect()
  return (await client.query(sql).finally(() => client.end())).rows
}

test('it is durable, UTF-8 and private under LANG=C, in a long path with spaces that others cannot enter', async () => {
  vi.stubEnv('LANG', 'C').stubEnv('PGDATA', '/nowhere').stubEnv('PGPORT', '1')
  onTestFinished(() => void vi.unstubAllEnvs())
  const folder = join(await temporaryFolder(), `Ada's "données" $HOME`, 'a long name '.repeat(15).trim())

  const first = await start(folder)
  await query(first.url, `CREATE TABLE notes AS SELECT '石😀' AS text`)
  await first.stop()
  await expect(query(first.url, 'SELECT')).rejects.toThrow('ECONNREFUSED')

  const { url } = await start(folder)
  const settings = `current_setting('fsync') AS fsync, current_setting('listen_addresses') AS address`
  expect(await query(url, `SELECT length(text), ${settings} FROM notes`)).toEqual([
    { length: 2, fsync: 'on', address: '127.0.0.1' },
  ])
  await expect(query(url.replace(/:\w+@/, ':guess@'), 'SELECT')).rejects.toThrow('password')
})

test('of two servers that start at once on a new folder, one runs and the other is told why not', async () => {
  const folder = await temporaryFolder()
  const results = await Promise.allSettled([start(folder), start(folder)])
  const outcomes = results.map((result) => result.reason?.message ?? 'Running').sort()
  expect(outcomes).toEqual([expect.stringContaining(`Another Cairn server is using ${folder}`), 'Running'])
  expect(await readdir(folder)).toEqual(['postgres'])
})

test('fault 29: it comes back at the same address after PostgreSQL is killed, and keeps its folder', async () => {
  const folder = await temporaryFolder()
  const { url } = await start(folder)
  await query(url, 'CREATE TABLE notes AS SELECT 1 AS n')
  const pid = Number.parseInt(await readFile(join(folder, 'postgres/data/postmaster.pid'), 'utf8'), 10)
  const [before] = await query(url, 'SELECT pg_postmaster_start_time() AS since')
  process.kill(pid, 'SIGKILL')

  const locked = `SELECT n, pg_postmaster_start_time() AS since FROM notes, pg_locks WHERE locktype = 'advisory'`
  await expect
    .poll(() => query(url, locked), { timeout: 30_000 })
    .toEqual([{ n: 1, since: expect.toSatisfy((since) => since > before.since) }])
  await expect(start(folder)).rejects.toThrow('Another Cairn server')
})

test('the last command to need it stops it, and a copy of its folder runs beside it as a database of its own', async () => {
  const [folder, copy] = [await temporaryFolder(), await temporaryFolder()]
  const [first, last] = [await borrowEmbeddedDatabase(folder), await borrowEmbeddedDatabase(folder)]
  await first.stop()
  await query(last.url, 'CREATE TABLE migrations AS SELECT 1 AS version')
  await last.stop()
  expect(await readFile(join(folder, 'postgres/schema'), 'utf8')).toBe('1\n')
  await expect(query(last.url, 'SELECT')).rejects.toThrow('ECONNREFUSED')

  await cp(folder, copy, { recursive: true })
  const [original, second] = [await start(folder), await start(copy)]
  await query(original.url, 'CREATE TABLE notes ()')
  await expect(query(second.url, 'SELECT FROM notes')).rejects.toThrow('does not exist')
})

test.each([
  [15, /PostgreSQL 15 data.*cairn backup.*cairn restore/],
  [99, /PostgreSQL 99 data.*Upgrade Cairn/],
])('the data of PostgreSQL %i is refused untouched, with the way forward', async (version, advice) => {
  const folder = await temporaryFolder()
  await mkdir(join(folder, 'postgres/data'), { recursive: true })
  await writeFile(join(folder, 'postgres/data/PG_VERSION'), `${version}\n`)
  await expect(start(folder)).rejects.toThrow(advice)
  expect(await readdir(folder, { recursive: true })).toHaveLength(3)
})

test('the folder of a newer Cairn is refused untouched, with the way forward', async () => {
  const folder = await temporaryFolder()
  await mkdir(join(folder, 'postgres'))
  await writeFile(join(folder, 'postgres/schema'), '999\n')
  await expect(start(folder)).rejects.toThrow(/newer Cairn.*Upgrade Cairn/)
  expect(await readdir(folder, { recursive: true })).toHaveLength(2)
})

test('a data folder that cannot be made is refused with the setting to change', async () => {
  const file = join(await temporaryFolder(), 'file')
  await writeFile(file, '')
  await expect(start(file)).rejects.toThrow(/Cannot use the data folder.*CAIRN_DATA_DIR/)
})
