import { statfs } from 'node:fs/promises'
import type { Services } from '../services.ts'
import type { Fault } from '../store/database-fault.ts'
import { ApiError } from './api-error.ts'

const MESSAGES: Record<Fault, string> = {
  unreachable: 'The server cannot reach its database.',
  frozen: 'The server’s database is frozen: it is not answering in time.',
  'read-only': 'The server’s database is read-only, so nothing can be saved.',
  'out-of-disk': 'The server’s database is out of disk space, so nothing can be saved.',
  locked: 'Another change is keeping this data locked in the server’s database.',
}

/** PostgreSQL writes its log in files of 16 MB, and stops when there is no room for the next. */
const LEAST_FREE_BYTES = 16 * 1024 * 1024

/** What is wrong with the database, if anything. */
export async function diagnose({ pool, settings }: Pick<Services, 'pool' | 'settings'>) {
  const fault = await pool.watchdog.check()
  if (fault !== 'unreachable' || settings.databaseUrl) return fault
  const disk = await statfs(settings.dataDir).catch(() => undefined)
  return disk && disk.bavail * disk.bsize < LEAST_FREE_BYTES ? 'out-of-disk' : fault
}

export const unavailableBecause = (fault: Fault) =>
  new ApiError(503, 'unavailable', `${MESSAGES[fault]} Try again shortly.`, { 'Retry-After': '5' })
