import { LIMITS } from '#shared/limits.ts'
import type { HealRequest, SealedCopy } from '#shared/protocol/wire.ts'
import { type Row, serverCopy } from '../database.ts'
import type { Replica } from '../replica.ts'

/** The server's copy as it was sent, without this device's pending changes. */
function sealedCopy(row: Row | undefined): SealedCopy | undefined {
  const doc = serverCopy(row)
  return doc && row?.sealed ? { doc, ...row.sealed } : undefined
}

export const readSealedRoot = async ({ db, actor }: Replica, streamId: string) =>
  sealedCopy(await (streamId === actor.id ? db.personal.get(streamId) : db.trackers.get(streamId)))

export async function readSealedIssues({ db }: Replica, streamId: string, ids: string[]) {
  const rows = await db.issues.bulkGet(ids.map((id) => [streamId, id]))
  return rows.flatMap((row) => sealedCopy(row) ?? [])
}

/** What the server needs to tell whether it has each of a tracker's issues, as many at a time as a request takes. */
export async function* readOffers({ db }: Replica, streamId: string): AsyncGenerator<HealRequest['offers']> {
  for (let afterId: string | undefined = ''; afterId !== undefined; ) {
    const rows: Row[] = await db.issuesOf(streamId, afterId).limit(LIMITS.healCopies).toArray()
    const offers = rows.flatMap((row) => {
      const copy = sealedCopy(row)
      return copy?.doc.kind === 'issue' ? { id: row.id, number: copy.doc.number, seal: copy.seal } : []
    })
    if (offers.length > 0) yield offers
    afterId = rows.length === LIMITS.healCopies ? rows.at(-1)?.id : undefined
  }
}
