import type { Replica } from '#client/store/replica.ts'
import { StorageError } from '#client/store/storage-error.ts'
import type { RoundReply } from './round-worker.ts'
import { createSyncRound, type RoundResult, type SyncRound } from './sync-round.ts'
import { ServerError, type Transport } from './transport.ts'

/** Little enough to be stored between two keys. */
const PAGE_SIZES = { pushBytes: 192 * 1024, pullChars: 192 * 1024 }
const PAGE_TURNS = 3
/** More issues than the page's turns could bring. */
const LONG_COPY = 1000

class TooLong extends Error {}

/**
 * The page does the first few turns of a round, which is all that most have. A long one, such as a first sync, is
 * begun again in a worker, so that typing never waits for it. Where no worker will start, the page does it all.
 */
export function createSharedRound(replica: Replica, transport: Transport) {
  const onPage = createSyncRound(replica, transport, PAGE_SIZES)
  /** It outlives a round that failed, and so remembers what sizes the connection can take. */
  let worker: Worker | undefined

  function stop() {
    worker?.terminate()
    worker = undefined
  }

  const inWorker = () =>
    new Promise<RoundResult | undefined>((resolve, reject) => {
      worker ??= new Worker(new URL('./round-worker.ts', import.meta.url), { type: 'module' })
      worker.onerror = (event) => {
        event.preventDefault()
        resolve(undefined)
      }
      worker.onmessage = ({ data }: MessageEvent<RoundReply>) => {
        if ('waiting' in data) resolve(data)
        else
          reject(
            data.kind === 'storage' ? new StorageError(data.cause) : new ServerError(data.kind, data.message),
          )
      }
      worker.postMessage(replica.actor)
    })

  const round: SyncRound = async (onMore) => {
    let turns = 0
    try {
      return await onPage((issuesToCopy) => {
        onMore?.(issuesToCopy)
        if (++turns === PAGE_TURNS || issuesToCopy > LONG_COPY) throw new TooLong()
      })
    } catch (error) {
      if (!(error instanceof TooLong)) throw error
    }
    const result = await inWorker()
    stop()
    return result ?? onPage(onMore)
  }
  return { round, stop }
}
