import { groupBy } from '#shared/group-by.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Actor } from '#shared/model/person.ts'
import { summarise } from '#shared/model/summary.ts'
import type { Database, Pack, Row, Stream } from './database.ts'
import { type PackedSummary, readPackText, writePackText } from './pack-text.ts'

/** Raise this when `Summary` changes. Packs of another format are made again from the rows. */
export const PACK_FORMAT = 4
const NUMBERS_PER_PACK = 250
const ROWS_PER_READ = 500

type Owner = { actor: Actor; syncs: boolean }
type IssueChange = { id: string; before?: Row<Issue>; after?: Row<Issue> }

export const bucketOf = (number: number) => Math.floor(number / NUMBERS_PER_PACK)

export const unpack = (pack: Pack | undefined) =>
  pack?.format === PACK_FORMAT ? readPackText(pack.json) : []

/** Runs in the transaction that writes the rows, so the packs are never stale. Updates `stream` in place. */
export async function updatePacks(db: Database, stream: Stream, changes: IssueChange[], owner: Owner) {
  const rows = changes.flatMap(({ before, after }) => [before ?? [], after ?? []].flat())
  for (const { doc } of rows) stream.lastNumber = Math.max(stream.lastNumber, doc.number)
  const buckets = [...new Set(rows.map(({ doc }) => bucketOf(doc.number)))]
  if (buckets.length === 0) return

  const changedIds = new Set(changes.map(({ id }) => id))
  const stored = await db.packs.bulkGet(buckets.map((bucket) => [stream.id, bucket]))
  if (stored.some((pack) => pack && pack.format !== PACK_FORMAT)) return remakePacks(db, stream, owner)
  const kept = stored.flatMap(unpack).filter(({ id }) => !changedIds.has(id))
  const changed = changes.flatMap(({ after }) => (after ? summariseRow(after, stream, owner) : []))
  await savePacks(db, stream, [...kept, ...changed], buckets)
}

/** Reads every row, a few at a time, so that their text is never all in memory. Updates `stream` in place. */
export async function remakePacks(db: Database, stream: Stream, owner: Owner) {
  await db.packsOf(stream.id).delete()
  stream.packs = {}
  const summaries: PackedSummary[] = []
  for (let afterId: string | undefined = ''; afterId !== undefined; ) {
    const rows: Row<Issue>[] = await db.issuesOf(stream.id, afterId).limit(ROWS_PER_READ).toArray()
    summaries.push(...rows.flatMap((row) => summariseRow(row, stream, owner)))
    afterId = rows.at(-1)?.id
  }
  await savePacks(db, stream, summaries, [...new Set(summaries.map(({ number }) => bucketOf(number)))])
}

async function savePacks(db: Database, stream: Stream, summaries: PackedSummary[], buckets: number[]) {
  summaries.sort((a, b) => b.number - a.number)
  const byBucket = groupBy(summaries, ({ number }) => bucketOf(number))
  const revision = ++stream.revision
  for (const bucket of buckets) stream.packs[bucket] = revision
  const common = { streamId: stream.id, format: PACK_FORMAT, revision }
  await db.packs.bulkPut(
    buckets.map((bucket) => ({ ...common, bucket, json: writePackText(byBucket.get(bucket) ?? []) })),
  )
}

function summariseRow({ doc, base, syncedAt }: Row<Issue>, stream: Stream, owner: Owner): PackedSummary | [] {
  if (doc.purged) return []
  return {
    ...summarise(doc, owner.actor.id),
    ...(syncedAt === null && { unsynced: true }),
    ...(owner.syncs && base === null && { provisional: true }),
    revision: ++stream.revision,
  }
}
