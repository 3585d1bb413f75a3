import { randomBytes, randomUUID } from 'node:crypto'
import { readdir, readFile, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gunzipSync, gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { createPool, transaction } from '../store/database.ts'
import { type Dump, loadDump, withDump } from '../store/dump.ts'
import { MIGRATIONS, migrate } from '../store/migrate.ts'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { createEmptyDatabase } from '../testing/temporary-postgres.ts'
import { backUp } from './back-up.ts'
import { restore } from './restore.ts'
import { writeBackup } from './write-backup.ts'

const AWKWARD = 'tab\t, line\n\\.\n, \\N, "quotes", שלום 🌱'
const ADD_ACCOUNT = 'INSERT INTO "user" (name, email) VALUES ($1, gen_random_uuid())'
const ADD_FILE = `INSERT INTO attachments (stream_id, id, issue_id, type, content) VALUES ($1, $1, $1, '', $2)`

/** It keeps no connection open, as a restore would take that for a server's. */
async function createPlace(schema = MIGRATIONS.length) {
  const database = await createEmptyDatabase()
  onTestFinished(database.drop)
  async function use(work) {
    const pool = createPool(database.url)
    return work(pool).finally(() => pool.end())
  }
  if (schema > 0) await use((pool) => migrate(pool, MIGRATIONS.slice(0, schema)))
  const folder = await temporaryFolder()
  return {
    databaseUrl: database.url,
    dataDir: folder,
    file: join(folder, 'backup.gz'),
    use,
    sql: (text, ...values) => use(async (pool) => (await pool.query(text, values)).rows),
    text: () => use((pool) => withDump(pool, textOf)),
  }
}

async function textOf(dump: Dump) {
  const pieces = []
  for await (const piece of writeBackup(dump, new Date(0))) pieces.push(Buffer.from(piece))
  return Buffer.concat(pieces).toString()
}

test('a backup comes back exactly, in a shared database, and replaces data only by force', async () => {
  const [from, to] = [await createPlace(), await createPlace()]
  await from.sql(ADD_ACCOUNT, AWKWARD)
  await from.sql(`INSERT INTO session ("userId", token, "expiresAt") SELECT id, 't', now() FROM "user"`)
  await from.sql(ADD_FILE, randomUUID(), randomBytes(400_000))
  await from.sql(`CREATE TABLE neighbours AS SELECT 'not for Cairn' AS note`)
  const original = await from.text()
  await from.sql(`INSERT INTO jobs (kind, key) VALUES ('send-email', 'a')`)
  await backUp(from, from.file)
  expect((await stat(from.file)).mode & 0o777).toBe(0o600)
  expect(gunzipSync(await readFile(from.file)).toString()).not.toContain('not for Cairn')

  await to.sql(`INSERT INTO secrets VALUES ('auth', 'of a server that was only started')`)
  await to.sql(`CREATE TABLE neighbours AS SELECT 'kept' AS note`)
  expect(await restore(to, from.file)).toContain('1 email that it had queued will not be sent')
  expect(await to.text()).toBe(original)
  expect(await to.sql('SELECT name, note FROM "user", neighbours')).toEqual([{ name: AWKWARD, note: 'kept' }])
  await to.sql(`INSERT INTO unsubscribed VALUES ('ada@example.org')`)

  const changed = await to.text()
  await expect(restore(to, from.file)).rejects.toThrow(/There is data.*--force/)
  await to.sql('CREATE VIEW report AS SELECT name FROM "user"')
  await expect(restore(to, from.file, { force: true })).rejects.toThrow(
    /view report depends.*Nothing was changed/,
  )
  expect(await to.text()).toBe(changed)
  await to.sql('DROP VIEW report')
  await restore(to, from.file, { force: true })
  expect(await to.text()).toBe(original)
})

test('a backup is of one moment, and holds back neither writes nor a server’s start', async () => {
  const place = await createPlace()
  const before = await place.text()
  const during = await place.use((pool) =>
    withDump(pool, async (dump) => {
      await place.sql(ADD_ACCOUNT, 'Late')
      await place.use(migrate)
      return textOf(dump)
    }),
  )
  expect(during).toBe(before)
})

test('a table that numbers its rows goes on from the last that was loaded', async () => {
  const [from, to] = [await createPlace(3), await createPlace(3)]
  const addRow = (place) => place.sql(`INSERT INTO letters (doc) VALUES ('{}') RETURNING id`)
  await addRow(from)
  const load = (dump) => to.use((pool) => transaction(pool, (client) => loadDump(client, dump)))
  await from.use((pool) => withDump(pool, load))
  expect(await addRow(to)).toEqual([{ id: 2 }])
})

test('an older schema is backed up as it is and migrated when restored, and a newer one is left alone', async () => {
  const place = await createPlace(3)
  const id = randomUUID()
  await place.sql(ADD_FILE, id, Buffer.from('leaf'))
  await backUp(place, place.file)
  expect(gunzipSync(await readFile(place.file)).toString()).toContain('"schema":3')

  await restore(place, place.file, { force: true })
  expect(await place.sql('SELECT max(version), (SELECT id FROM attachments) FROM migrations')).toEqual([
    { max: MIGRATIONS.length, id },
  ])

  await place.sql('INSERT INTO migrations VALUES (999)')
  await expect(backUp(place, place.file)).rejects.toThrow('newer Cairn')
  await expect(restore(place, place.file, { force: true })).rejects.toThrow('newer Cairn')
})

test('a bad file is refused with its fault, and changes nothing', async () => {
  const place = await createPlace()
  await place.sql(ADD_ACCOUNT, 'Ada')
  await place.sql(ADD_FILE, randomUUID(), randomBytes(200_000))
  const text = await place.text()
  const packed = gzipSync(text)
  const flipped = Buffer.from(packed)
  flipped[flipped.length - 6] ^= 1

  const unused = { dataDir: join(place.dataDir, 'unused') }
  await expect(restore(unused, place.file)).rejects.toThrow('does not exist')
  await expect(restore(unused, place.dataDir)).rejects.toThrow('is not a file')
  for (const [content, fault] of [
    ['', 'is empty'],
    ['Title,Status\n', 'not a Cairn backup'],
    [gzipSync('x'.repeat(300_000)), 'not a Cairn backup'],
    [gzipSync('{"format":"cairn-archive","version":1}\n'), 'cairn import'],
    ['{\n "format": "cairn-unsynced-work",\n "version": 1\n}', 'Choose Import on the app’s dashboard'],
    [packed.subarray(0, 20), 'cut short'],
    [packed.subarray(0, 100_000), 'cut short'],
    [packed.subarray(0, -1), 'cut short'],
    [flipped, 'damaged'],
    [gzipSync(text.slice(0, text.lastIndexOf('{'))), 'cut short'],
    [gzipSync(text.replace('Ada', 'Eve')), 'damaged'],
    [gzipSync(`${text}more\n`), 'damaged'],
    [gzipSync(text.replace(/"version":\d+/, '"version":999')), 'newer Cairn (format 999'],
    [gzipSync(text.replace(/"schema":\d+/, '"schema":999')), 'newer Cairn (schema 999'],
  ]) {
    await writeFile(place.file, content)
    await expect(restore(unused, place.file)).rejects.toThrow(fault)
  }
  expect(await readdir(place.dataDir)).toEqual(['backup.gz'])

  // Whole, but PostgreSQL refuses a row after the old tables have been dropped.
  const spoil = (table) =>
    table.name === 'attachments' ? { ...table, columns: table.columns.toReversed() } : table
  const spoiled = await place.use((pool) =>
    withDump(pool, ({ schema, tables }) => textOf({ schema, tables: tables.map(spoil) })),
  )
  await writeFile(place.file, gzipSync(spoiled))
  await expect(restore(place, place.file, { force: true })).rejects.toThrow('could not be restored')
  expect(await place.text()).toBe(text)
})

test('a backup replaces only a backup, and needs a database and a folder', async () => {
  const place = await createPlace(0)
  await expect(backUp(place, place.file)).rejects.toThrow('no database in')
  await place.use(migrate)
  await backUp(place, place.file)
  await backUp(place, place.file)

  await writeFile(place.file, 'My thesis')
  await expect(backUp(place, place.file)).rejects.toThrow('is not a backup')
  await expect(backUp(place, place.dataDir)).rejects.toThrow('the name of a file')
  await expect(backUp(place, join(place.dataDir, 'no/file'))).rejects.toThrow('no folder')
  expect([await readdir(place.dataDir), await readFile(place.file, 'utf8')]).toEqual([
    ['backup.gz'],
    'My thesis',
  ])
})
