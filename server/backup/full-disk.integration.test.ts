import { execFileSync } from 'node:child_process'
import { randomBytes, randomUUID } from 'node:crypto'
import { mkdir, readdir, rm, statfs, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { withDatabase } from '../commands/with-database.ts'
import { startEmbeddedDatabase } from '../embedded/embedded-database.ts'
import { createCommandPool } from '../store/database.ts'
import { MIGRATIONS, migrate } from '../store/migrate.ts'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { createEmptyDatabase } from '../testing/temporary-postgres.ts'
import { backUp } from './back-up.ts'
import { restore } from './restore.ts'

const MB = 2 ** 20
const ADD_ACCOUNT = 'INSERT INTO "user" (name, email) VALUES ($1, gen_random_uuid())'
/** PostgreSQL stores files uncompressed, so each takes a megabyte. */
const addFiles = (count: number) => `
  INSERT INTO attachments (stream_id, id, issue_id, type, content)
  SELECT id, id, id, '', repeat('x', ${MB})::bytea FROM (SELECT gen_random_uuid() AS id FROM generate_series(1, ${count})) AS ids`

/** A data folder with the account "Old", on a file system of its own. */
async function smallDisk({ skip }, megabytes: number) {
  const disk = join(await temporaryFolder(), 'disk')
  await mkdir(disk)
  try {
    execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${megabytes}m`, 'tmpfs', disk], { stdio: 'ignore' })
  } catch {
    skip('Mounting a small tmpfs needs Linux, and the right to mount.')
  }
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]))
  const place = { dataDir: join(disk, 'data') }
  await withDatabase(place, async (pool) => {
    await migrate(pool)
    await pool.query(ADD_ACCOUNT, ['Old'])
  })
  const freeMegabytes = () => statfs(disk).then(({ bavail, bsize }) => (bavail * bsize) / MB)
  return { disk, place, freeMegabytes }
}

async function asServer(dataDir: string, work) {
  const database = await startEmbeddedDatabase(dataDir)
  const pool = createCommandPool(database.url)
  try {
    return await work(pool)
  } finally {
    await pool.end()
    await database.stop()
  }
}

/** Starts the database as the server does, and writes to it. */
const accountsIn = ({ dataDir }) =>
  asServer(dataDir, async (pool) => {
    await pool.query('UPDATE "user" SET name = name')
    return (await pool.query('SELECT name FROM "user"')).rows.map(({ name }) => name)
  })

async function backupOf(megabytes: number) {
  const { url, drop } = await createEmptyDatabase()
  onTestFinished(drop)
  const source = { databaseUrl: url, dataDir: '' }
  await withDatabase(source, async (pool) => {
    await migrate(pool)
    await pool.query(ADD_ACCOUNT, ['New'])
    await pool.query(addFiles(megabytes))
  })
  const file = join(await temporaryFolder(), 'backup.gz')
  await backUp(source, file)
  return file
}

test('a backup that does not fit on the disk leaves the old data starting, and gives the space back', async (context) => {
  const { place, freeMegabytes } = await smallDisk(context, 140)
  const before = await freeMegabytes()
  const refusal = await restore(place, await backupOf(120), { force: true }).catch((error) => error)
  expect(await accountsIn(place)).toEqual(['Old'])
  expect(await freeMegabytes()).toBeGreaterThan(before - 2)
  expect(refusal.message).toMatch(/does not fit on the disk.*Nothing was changed/)
})

test('a restore needs room for its data once, not twice', async (context) => {
  const { place } = await smallDisk(context, 190)
  await restore(place, await backupOf(80), { force: true })
  expect(await accountsIn(place)).toEqual(['New'])
})

test('a migration that does not fit on the disk leaves the old data starting', async (context) => {
  const { place, freeMegabytes } = await smallDisk(context, 140)
  const migrating = asServer(place.dataDir, (pool) =>
    migrate(pool, [...MIGRATIONS, addFiles(120)], place.dataDir),
  )
  const refusal = await migrating.catch((error) => error)
  expect(await accountsIn(place)).toEqual(['Old'])
  expect(await freeMegabytes()).toBeGreaterThan(20)
  expect(refusal.message).toMatch(/upgrade does not fit on the disk.*Nothing was changed/)
})

test('a backup onto the database’s own disk stops before that is full, and leaves no file', async (context) => {
  const { disk, place, freeMegabytes } = await smallDisk(context, 120)
  await withDatabase(place, (pool) =>
    pool.query(
      `INSERT INTO attachments (stream_id, id, issue_id, type, content) VALUES ($1, $1, $1, '', $2)`,
      [randomUUID(), randomBytes(20 * MB)],
    ),
  )
  await writeFile(join(disk, 'other'), Buffer.alloc(Math.floor(((await freeMegabytes()) - 16) * MB)))
  let least = Infinity
  const watch = setInterval(async () => (least = Math.min(least, await freeMegabytes())), 2)
  const refusal = await backUp(place, join(disk, 'backup.gz')).catch((error) => error)
  clearInterval(watch)
  expect(least).toBeGreaterThan(2)
  expect(refusal.message).toMatch(/disk.*full.*Nothing was saved/)
  expect(await readdir(disk)).toEqual(['data', 'other'])
  expect(await accountsIn(place)).toEqual(['Old'])
})

test('a start on a full disk fails and says why', async (context) => {
  const { disk, place, freeMegabytes } = await smallDisk(context, 80)
  const fillDisk = async () => writeFile(join(disk, 'other'), Buffer.alloc((await freeMegabytes()) * MB))
  await fillDisk()
  await expect(accountsIn(place)).rejects.toThrow(/disk of .* is full/)
  await rm(join(disk, 'other'))

  await withDatabase(place, async () => {
    // As after a crash: PostgreSQL runs, but has no room for the cache that a new connection writes.
    await rm(join(place.dataDir, 'postgres/data/global/pg_internal.init'))
    await fillDisk()
    await expect(accountsIn(place)).rejects.toThrow(/cannot run, because the disk of .* is full/)
    await rm(join(disk, 'other'))
  })
  expect(await accountsIn(place)).toEqual(['Old'])
})
