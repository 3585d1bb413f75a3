import { EventEmitter, setMaxListeners } from 'node:events'
import pg from 'pg'
import type { Log } from '../log.ts'
import type { Queryable } from './database.ts'
import { shareReads } from './share-reads.ts'
import { readCurrentMembers } from './streams.ts'

const CHANNEL = 'cairn_changes'
const RECONNECT_MS = 500
const CHECK_MS = 10_000
const EVERYONE = 'everyone'

export type Changes = {
  /** Calls `wake` when a stream of the account may have changed, until the returned function is called. */
  subscribe(accountId: string, wake: () => void): () => void
  closed: AbortSignal
  close(): Promise<void>
}

/** Wakes the streams' members, on every server, once the transaction commits. */
export async function announceChanges(transaction: Queryable, streamIds: string[]) {
  await transaction.query('SELECT pg_notify($1, id) FROM unnest($2::text[]) AS id', [CHANNEL, streamIds])
}

/** Listens on a connection of its own, which is replaced whenever it drops or stops answering. */
export function listenForChanges(pool: pg.Pool, log: Log): Changes {
  const wakeUps = new EventEmitter().setMaxListeners(0)
  const closing = new AbortController()
  // Every event stream listens to it.
  setMaxListeners(0, closing.signal)
  let client: pg.Client
  let timer: NodeJS.Timeout | undefined

  // However many changes come together, an account is woken once.
  const wakeMembers = shareReads(async (streamIds: string[]) => {
    if (wakeUps.listenerCount(EVERYONE) === 0) return
    const accountIds = await readCurrentMembers(pool, streamIds).catch(() => [EVERYONE])
    for (const accountId of accountIds) wakeUps.emit(accountId)
  })

  function connect() {
    const current = new pg.Client({ ...pool.options, query_timeout: CHECK_MS })
    client = current
    let hasFailed = false
    const later = (step: () => void, ms: number) => {
      clearTimeout(timer)
      if (!closing.signal.aborted) timer = setTimeout(step, ms)
    }
    const replace = (err: unknown) => {
      if (hasFailed) return
      hasFailed = true
      log.debug({ err }, 'The connection for live updates was lost')
      current.end().catch(() => {})
      later(connect, RECONNECT_MS)
    }
    const listen = () => current.query(`LISTEN ${CHANNEL}`).then(() => hasFailed || later(check, CHECK_MS))
    const check = () => void listen().catch(replace)

    current.on('error', replace).on('notification', ({ payload = '' }) => wakeMembers(payload))
    // Whatever changed while nobody was listening is unknown, so everyone looks.
    current
      .connect()
      .then(listen)
      .then(() => wakeUps.emit(EVERYONE), replace)
  }
  connect()

  return {
    subscribe(accountId, wake) {
      wakeUps.on(accountId, wake).on(EVERYONE, wake)
      return () => wakeUps.off(accountId, wake).off(EVERYONE, wake)
    },
    closed: closing.signal,
    async close() {
      closing.abort()
      clearTimeout(timer)
      await client.end().catch(() => {})
    },
  }
}
