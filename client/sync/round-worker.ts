import * as z from 'zod/mini'
import { openReplica } from '#client/store/replica.ts'
import { StorageError } from '#client/store/storage-error.ts'
import type { Actor } from '#shared/model/person.ts'
import { httpTransport } from './http-transport.ts'
import { readAhead } from './read-ahead.ts'
import { createCallServer, createQueryClient } from './server-client.ts'
import { createSyncRound, type RoundResult, type SyncRound } from './sync-round.ts'
import { ServerError } from './transport.ts'

/** An error loses its class on the way to the page. */
export type RoundReply =
  RoundResult | Pick<ServerError, 'kind' | 'message'> | { kind: 'storage'; cause: string }

// A worker is under the Content-Security-Policy too, which forbids compiling code.
z.config({ jitless: true })

const transport = readAhead(httpTransport(createCallServer(createQueryClient(), location.origin)))
let round: SyncRound | undefined

addEventListener('message', async ({ data: actor }: MessageEvent<Actor>) => {
  round ??= createSyncRound(openReplica(actor), transport, { overlaps: true })
  postMessage(await round().catch(describe))
})

function describe(error: unknown): RoundReply {
  if (error instanceof ServerError) return { kind: error.kind, message: error.message }
  return { kind: 'storage', cause: String(error instanceof StorageError ? error.cause : error) }
}
