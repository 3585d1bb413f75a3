import { createHmac, timingSafeEqual } from 'node:crypto'
import type { Doc } from '#shared/model/doc.ts'
import type { SealedCopy } from '#shared/protocol/wire.ts'
import type { Queryable } from '../store/database.ts'
import { canonicalJson, digestOf } from '../store/records.ts'
import { loadSecret } from '../store/secrets.ts'

const SEAL_BYTES = 16

export type Seals = Awaited<ReturnType<typeof loadSeals>>

export type GenuineCopy<D extends Doc = Doc> = { doc: D; operationIds: string[]; digest: string }

/**
 * A seal shows that a copy of a record came from this server, unchanged (sync rule 11). Its key is derived from the
 * secret that signs sessions, because every backup holds that one, however old it is.
 */
export async function loadSeals(database: Queryable) {
  const key = createHmac('sha256', await loadSecret(database, 'auth'))
    .update('cairn record seal')
    .digest()
  const make = (streamId: string, digest: string) =>
    createHmac('sha256', key).update(`${streamId} ${digest}`).digest().toString('base64url', 0, SEAL_BYTES)

  /** Undefined unless the seal is this server's, for exactly this copy of a record of this stream. */
  function verify(streamId: string, { doc, operationIds, seal }: SealedCopy): GenuineCopy | undefined {
    const digest = digestOf(canonicalJson(doc), operationIds)
    const [given, expected] = [Buffer.from(seal), Buffer.from(make(streamId, digest))]
    const isGenuine = given.length === expected.length && timingSafeEqual(given, expected)
    return isGenuine ? { doc, operationIds, digest } : undefined
  }
  return { make, verify }
}
