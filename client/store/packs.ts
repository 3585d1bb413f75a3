import { groupBy } from '#shared/group-by.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Actor } from '#shared/model/person.ts'
import { type Summary, summarise } from '#shared/model/summary.ts'
import type { Database, Pack, Row, Stream } from './database.ts'

/** Raise this when `Summary` changes. Packs of another format are made again from the rows. */
export const PACK_FORMAT = 3
const NUMBERS_PER_PACK = 250

/** `revision` changes whenever the issue's row does, even in a part that the summary leaves out. */
export type PackedSummary = Summary & { revision: number }

type Owner = { actor: Actor; syncs: boolean }
type IssueChange = { id: string; before?: Row<Issue>; after?: Row<Issue> }

export const bucketOf = (number: number) => Math.floor(number / NUMBERS_PER_PACK)

export const unpack = (pack: Pack | undefined): PackedSummary[] => (pack ? JSON.parse(pack.json) : [])

/** Runs in the transaction that writes the rows, so the packs are never stale. Updates `stream` in place. */
export async function updatePacks(db: Database, stream: Stream, changes: IssueChange[], owner: Owner) {
  const rows = changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())
  const buckets = [...new Set(rows.map(({ doc }) => bucketOf(doc.number)))]
  if (buckets.length === 0) return

  const changedIds = new Set(changes.map(({ id }) => id))
  const summaries = changes.flatMap(({ after }) =>
    after && !after.doc.purged ? summariseRow(after, ++stream.revision, owner) : [],
  )
  const added = groupBy(summaries, ({ number }) => bucketOf(number))
  const stored = await db.packs.bulkGet(buckets.map((bucket) => [stream.id, bucket]))
  const revision = ++stream.revision

  const packs = buckets.map((bucket, index) => {
    const kept = unpack(stored[index]).filter(({ id }) => !changedIds.has(id))
    const json = JSON.stringify([...kept, ...(added.get(bucket) ?? [])].sort((a, b) => b.number - a.number))
    // Summaries that are kept from a pack of another format leave it in need of remaking.
    const format = kept.length > 0 && stored[index]?.format !== PACK_FORMAT ? 0 : PACK_FORMAT
    stream.packs[bucket] = revision
    return { streamId: stream.id, bucket, format, revision, json }
  })
  for (const { doc } of rows) stream.lastNumber = Math.max(stream.lastNumber, doc.number)
  await db.packs.bulkPut(packs)
}

export async function remakePacks(db: Database, streamId: string, owner: Owner) {
  const stream = await db.streams.get(streamId)
  if (!stream) return
  await db.packsOf(streamId).delete()
  stream.packs = {}
  const changes = (await db.issuesOf(streamId).toArray()).map((after) => ({ id: after.id, after }))
  await updatePacks(db, stream, changes, owner)
  await db.streams.put(stream)
}

function summariseRow({ doc, base, syncedAt }: Row<Issue>, revision: number, owner: Owner): PackedSummary {
  return {
    ...summarise(doc, owner.actor.id),
    ...(syncedAt === null && { unsynced: true }),
    ...(owner.syncs && base === null && { provisional: true }),
    revision,
  }
}
