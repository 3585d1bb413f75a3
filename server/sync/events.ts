import type { Context } from 'hono'
import { streamSSE } from 'hono/streaming'
import { HEARTBEAT_MS } from '#shared/protocol/wire.ts'
import type { AccountEnv } from '../accounts/require-account.ts'
import type { Changes } from '../store/changes.ts'

/** The browser then connects again, which checks its session again. */
const LIFETIME_MS = 10 * 60_000

/** Hints that it is time to pull. They carry no data, and one stream serves all of an account's trackers (sync rule 12). */
export function streamEvents(c: Context<AccountEnv>, changes: Changes) {
  c.header('X-Accel-Buffering', 'no')
  return streamSSE(c, async (stream) => {
    const send = (event: 'change' | 'heartbeat') => void stream.writeSSE({ event, data: '' })
    const unsubscribe = changes.subscribe(c.var.account.id, () => send('change'))
    const heartbeat = setInterval(send, HEARTBEAT_MS, 'heartbeat')
    send('change')

    let end = () => {}
    const lifetime = setTimeout(() => end(), LIFETIME_MS)
    await new Promise<void>((resolve) => {
      end = resolve
      stream.onAbort(end)
      changes.closed.addEventListener('abort', end)
      if (changes.closed.aborted || stream.aborted) end()
    })
    changes.closed.removeEventListener('abort', end)
    clearTimeout(lifetime)
    clearInterval(heartbeat)
    unsubscribe()
  })
}
