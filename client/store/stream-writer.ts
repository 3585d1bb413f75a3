import { groupBy } from '#shared/group-by.ts'
import type { Doc, Root } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Personal } from '#shared/model/personal.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { type Parentage, readAncestors } from '#shared/operations/ancestors.ts'
import { applyOperation } from '#shared/operations/apply-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem } from '#shared/operations/problem.ts'
import { newStream, type OutboxEntry, type Row, type Stream, serverCopy } from './database.ts'
import { followAttachments } from './files/uploads.ts'
import { entriesAt, entriesOn, seqsOf, withOperations } from './outbox.ts'
import { updatePacks } from './packs.ts'
import { readIssues } from './read-issues.ts'
import type { Replica } from './replica.ts'

/** Some rows of one stream, loaded in bulk, changed in memory and saved in bulk inside the caller's transaction. */
export class StreamWriter {
  readonly replica: Replica
  readonly stream: Stream
  readonly #stored: Map<string, Row | undefined>
  /** The ids of pending operations that did not apply in a rebase, and so are in no row. */
  readonly unapplied = new Set<string>()
  readonly #changed = new Map<string, Row | undefined>()
  #ancestors = new Map<string, Parentage['parentId']>()

  private constructor(replica: Replica, stream: Stream, stored: Map<string, Row | undefined>) {
    this.replica = replica
    this.stream = stream
    this.#stored = stored
  }

  /** Loads the stream's root and the named records. */
  static async open(replica: Replica, streamId: string, targetIds: Iterable<string>) {
    const { db, actor } = replica
    const issueIds = [...new Set(targetIds)].filter((id) => id !== streamId)
    const [stream, root, issues] = await Promise.all([
      db.streams.get(streamId),
      streamId === actor.id ? db.personal.get(streamId) : db.trackers.get(streamId),
      db.issues.bulkGet(issueIds.map((id) => [streamId, id])),
    ])
    const stored = new Map<string, Row | undefined>(issueIds.map((id, index) => [id, issues[index]]))
    return new StreamWriter(replica, stream ?? newStream(streamId), stored.set(streamId, root))
  }

  row(id: string): Row | undefined {
    return this.#changed.has(id) ? this.#changed.get(id) : this.#stored.get(id)
  }

  set(id: string, row: Row | undefined) {
    this.#changed.set(id, row)
  }

  /** Without this no loop of parents is seen, which a replay can leave to the server. */
  async readAncestors(operations: Operation[]) {
    this.#ancestors = await readAncestors(operations, (ids) => readIssues(this.replica, this.stream.id, ids))
  }

  /** Each changed record, as the screens showed it and as they will. */
  changes() {
    return [...this.#changed].flatMap(([id, row]) =>
      row ? { before: this.#stored.get(id)?.doc ?? null, after: row.doc } : [],
    )
  }

  /** The outbox entries of some records, as they were loaded. This spares the index a request for each. */
  async entriesOn(ids: string[]): Promise<OutboxEntry[]> {
    const { db } = this.replica
    const places = ids.map((id) => this.#placesOf(this.#stored.get(id)))
    const unknown = ids.filter((_, index) => !places[index])
    const known = places.flatMap((seqs) => seqs ?? [])
    return [...(await entriesAt(db, known)), ...(await entriesOn(db, this.stream.id, unknown))]
  }

  /** Applies a new operation, which has this place in the outbox, to what the screens show. Throws a `Problem`. */
  apply(operation: Operation, seq: number) {
    const id = operation.targetId
    const row = this.row(id)
    const doc = this.#run(operation, row?.doc ?? null)
    this.set(id, {
      ...this.#blank(id),
      ...row,
      doc,
      base: serverCopy(row),
      syncedAt: null,
      queued: this.#placesOf(row)?.concat(seq),
      editedAt: operation.at,
    })
  }

  /** Replays each record's pending operations over its server copy (sync rule 9). Give their entries, if known. */
  async rebase(ids: Iterable<string>, known?: OutboxEntry[]) {
    const { db } = this.replica
    const rootFirst = [...new Set(ids)].sort(
      (a, b) => Number(b === this.stream.id) - Number(a === this.stream.id),
    )
    const waiting = await withOperations(db, known ?? (await entriesOn(db, this.stream.id, rootFirst)))
    const pending = groupBy(waiting, ({ targetId }) => targetId)

    for (const id of rootFirst) {
      const row = this.row(id)
      const base = serverCopy(row)
      const { base: _, queued: __, ...kept } = { ...this.#blank(id), ...row }
      const entries = pending.get(id) ?? []
      const doc = entries
        .filter(({ includedIn = -1 }) => kept.epoch > includedIn)
        .reduce((replayed, { operation }) => this.#replay(operation, replayed), base)

      if (!doc) this.set(id, undefined)
      else if (entries.length > 0)
        this.set(id, { ...kept, doc, base, syncedAt: null, queued: seqsOf(entries) })
      else this.set(id, { ...kept, doc, syncedAt: kept.syncedAt ?? this.replica.now() })
    }
  }

  async save() {
    const { db, actor } = this.replica
    const streamId = this.stream.id

    if (this.#changed.has(streamId)) {
      const root = this.row(streamId)
      if (streamId === actor.id)
        await (root ? db.personal.put(root as Row<Personal>) : db.personal.delete(streamId))
      else await (root ? db.trackers.put(root as Row<Tracker>) : db.trackers.delete(streamId))
    }

    const changes = [...this.#changed]
      .filter(([id]) => id !== streamId)
      .map(([id, after]) => ({
        id,
        before: this.#stored.get(id) as Row<Issue> | undefined,
        after: after as Row<Issue> | undefined,
      }))
    // The packs are asked for first, so that the issues are summarised while the browser writes their rows.
    await Promise.all([
      updatePacks(db, this.stream, changes, this.replica),
      db.issues.bulkPut(changes.flatMap(({ after }) => after ?? [])),
      db.issues.bulkDelete(
        changes.flatMap(({ id, after }) => (after ? [] : [[streamId, id] as [string, string]])),
      ),
    ])
    await followAttachments(this.replica, streamId, changes)
    await db.streams.put(this.stream)
  }

  /** Operations can wait for a record that has no row, and a fork queues them without touching any. */
  #placesOf(row: Row | undefined) {
    if (row?.epoch !== this.stream.epoch) return undefined
    return row.syncedAt === null ? row.queued : []
  }

  #blank(id: string) {
    return { streamId: this.stream.id, id, version: 0, epoch: this.stream.epoch, syncedAt: null }
  }

  #run(operation: Operation, target: Doc | null): Doc {
    const onRoot = operation.targetId === this.stream.id
    return applyOperation(operation, {
      actor: this.replica.actor,
      root: (onRoot ? target : (this.row(this.stream.id)?.doc ?? null)) as Root | null,
      issue: onRoot ? null : (target as Issue | null),
      claimNumber: (wanted = this.stream.lastNumber + 1) => wanted,
      parentOf: (id) => {
        const loaded = this.row(id)?.doc
        return loaded?.kind === 'issue' ? loaded.parentId : this.#ancestors.get(id)
      },
    })
  }

  /** An operation that no longer applies stays in the outbox all the same: only the server's verdict ends it. */
  #replay(operation: Operation, target: Doc | null): Doc | null {
    try {
      return this.#run(operation, target)
    } catch (error) {
      if (!(error instanceof Problem)) throw error
      this.unapplied.add(operation.id)
      return target
    }
  }
}
