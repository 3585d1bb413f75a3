import { execFileSync } from 'node:child_process'
import { mkdir, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { startEmbeddedDatabase } from '../embedded/embedded-database.ts'
import { createPool } from '../store/database.ts'
import { migrate } from '../store/migrate.ts'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { createTestApp } from '../testing/test-app.ts'

const DISK_MB = 80

test('health finds a full disk before any write does, and recovers with it', async ({ skip }) => {
  const disk = join(await temporaryFolder(), 'disk')
  await mkdir(disk)
  try {
    execFileSync('mount', ['-t', 'tmpfs', '-o', `size=${DISK_MB}m`, 'tmpfs', disk], { stdio: 'ignore' })
  } catch {
    skip('Mounting a small tmpfs needs Linux, and the right to mount.')
  }
  onTestFinished(() => void execFileSync('umount', ['--lazy', disk]))
  const dataDir = join(disk, 'data')
  const database = await startEmbeddedDatabase(dataDir)
  const pool = createPool(database.url)
  await migrate(pool)
  const server = await createTestApp({ CAIRN_DATA_DIR: dataDir }, { ...database, pool })
  const answerOf = async (response) => `${response.status} ${(await response.json()).error?.message}`
  const health = async () => answerOf(await server.app.request('/api/health'))
  const filler = join(disk, 'filler')
  const fill = () => expect(writeFile(filler, Buffer.alloc(DISK_MB * 2 ** 20))).rejects.toThrow('ENOSPC')

  try {
    const ada = await server.signUp('Ada')
    expect(await health()).toMatch(/^200/)
    await fill()
    expect(await health()).toMatch(/^503 .*out of disk/)
    expect(await answerOf(await ada.post('/api/v1/trackers', { name: 'Garden' }))).toMatch(
      /^503 .*out of disk/,
    )
    await rm(filler)
    await expect.poll(health, { timeout: 60_000, interval: 500 }).toMatch(/^200/)
  } finally {
    await rm(filler, { force: true })
    await database.stop()
  }

  // PostgreSQL stops when it has no room for its log, and can then no longer say why.
  expect(await health()).toMatch(/^503 .*cannot reach/)
  await fill()
  expect(await health()).toMatch(/^503 .*out of disk/)
  await server.close()
  await pool.end()
})
