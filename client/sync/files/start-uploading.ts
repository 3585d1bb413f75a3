import { countUploads } from '#client/store/files/unsent-files.ts'
import type { Replica } from '#client/store/replica.ts'
import type { CallServer } from '../server-client.ts'
import { SyncEngine } from '../sync-engine.ts'
import { uploadFiles } from './upload-files.ts'

/** The lock only saves two tabs from sending the same bytes, so a tab that is stuck with it is not waited for long. */
const YIELD_MS = 120_000

/**
 * Files have an engine of their own, which no other change waits for. It has no timer: it runs after each round
 * that reached the server, which is also when a file's issue has got there.
 */
export function startUploading(replica: Replica, call: CallServer, changes: SyncEngine) {
  let yieldingSince: number | undefined

  async function uploadUnlessOthersDo(isFree: unknown) {
    yieldingSince ??= replica.now()
    if (!isFree && replica.now() - yieldingSince < YIELD_MS) return
    yieldingSince = undefined
    await uploadFiles(replica, call)
  }

  async function round() {
    if ((await countUploads(replica, 'pending')) === 0) yieldingSince = undefined
    else if (!navigator.locks) await uploadFiles(replica, call)
    else
      await navigator.locks.request(`${replica.db.name}-uploads`, { ifAvailable: true }, uploadUnlessOthersDo)
    return { waiting: new Map() }
  }

  const uploads = new SyncEngine(round, { now: replica.now, setTimer: () => () => {} })
  changes.onSuccess(uploads.sync)
  return uploads
}
