import { statfs } from 'node:fs/promises'
import { setTimeout as sleep } from 'node:timers/promises'
import type pg from 'pg'
import { transaction } from './database.ts'
import { DatabaseFault } from './database-fault.ts'

/** Room for two more files of PostgreSQL's write-ahead log, which it needs to roll back and to start again. */
const RESERVE_BYTES = 40 * 2 ** 20
const POLL_MS = 10

/** Some network drives report no size, and are not watched. */
export const freeBytes = (folder: string) =>
  statfs(folder).then(
    ({ bavail, blocks, bsize }) => (blocks > 0 ? bavail * bsize : Infinity),
    () => Infinity,
  )

/**
 * Runs `work`, and calls `stop` if it is about to fill the disk that holds `folder`. If the work then fails, that is an
 * `out-of-disk` fault. PostgreSQL crashes when its log cannot grow, and a crash leaves the files of an unfinished transaction
 * behind, so the disk would stay full.
 */
export async function whileDiskLasts<T>(
  folder: string,
  work: () => Promise<T>,
  stop: () => unknown,
): Promise<T> {
  // Small jobs can still be done on a disk that is nearly full already.
  const reserve = Math.min(RESERVE_BYTES, (await freeBytes(folder)) / 2)
  let isWorking = true

  async function runsLow() {
    for (; isWorking; await sleep(POLL_MS)) {
      if ((await freeBytes(folder)) >= reserve || !isWorking) continue
      await stop()
      return true
    }
    return false
  }

  const watching = runsLow().catch(() => true)
  const working = work().finally(() => {
    isWorking = false
  })
  const [{ status }] = await Promise.allSettled([working])
  if ((await watching) && status === 'rejected') throw new DatabaseFault('out-of-disk')
  return working
}

/** Like `transaction`, but it rolls back before it fills the disk of `dataDir`. Another machine's disk cannot be watched. */
export async function transactionWithinDisk<T>(
  pool: pg.Pool,
  dataDir: string | undefined,
  work: (client: pg.PoolClient) => Promise<T>,
): Promise<T> {
  if (!dataDir) return transaction(pool, work)
  // It is opened first, since connecting takes long enough for a fast disk to fill.
  const watcher = await pool.connect()
  // A restore takes any other connection named `cairn` for a server's.
  await watcher.query(`SET application_name = 'cairn disk guard'`)
  return transaction(pool, async (client) => {
    const { rows } = await client.query<{ pid: number }>('SELECT pg_backend_pid() AS pid')
    let isStopped = false
    function stop() {
      isStopped = true
      return watcher.query('SELECT pg_terminate_backend($1)', [rows[0]?.pid])
    }
    const result = await whileDiskLasts(dataDir, () => work(client), stop)
    if (isStopped) throw new DatabaseFault('out-of-disk')
    return result
  }).finally(() => watcher.release(true))
}
