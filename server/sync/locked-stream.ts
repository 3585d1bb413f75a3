import { randomUUID } from 'node:crypto'
import type { Doc, Root } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import { makeDelta } from '#shared/protocol/delta.ts'
import type { Head } from '#shared/protocol/wire.ts'
import { pace } from '../pace.ts'
import { appendChanges, type Change, type Step } from '../store/change-log.ts'
import { announceChanges } from '../store/changes.ts'
import { ping, type Queryable } from '../store/database.ts'
import { readIssueRecords, readNumbers, saveIssues } from '../store/issues.ts'
import { wakeReaders } from '../store/log-readers.ts'
import { type Receipt, readAppliedIds, saveReceipts } from '../store/receipts.ts'
import { canonicalJson, digestOf, type EncodedRecord, type StoredRecord } from '../store/records.ts'
import { hadHead, lockStream, saveStream } from '../store/streams.ts'
import { erasePurged } from './erase-purged.ts'

/** Well within the time after which PostgreSQL ends a transaction that seems abandoned. */
const PING_MS = 1000

/** As it was when it was loaded. Only a record with a seal has been pulled in the form that a delta starts from. */
type LoadedRecord = StoredRecord & { size: number; isSealed: boolean }

type LoadedRow = { version: number; size: number | null; doc: Doc; operationIds: string[] | null }

/**
 * Some records of one stream, loaded under its lock, changed in memory and saved in the caller's transaction. Every
 * write to a stream goes through here, so none can miss the change log.
 */
export class LockedStream {
  readonly transaction: Queryable
  readonly id: string
  readonly #storedHead: Head | undefined
  readonly #loaded = new Map<string, LoadedRecord>()
  readonly #changed = new Map<string, StoredRecord>()
  readonly #changes: Change[] = []
  readonly #receipts = new Map<string, Receipt>()
  readonly #numbers = { highest: 0, taken: new Set<number>() }
  readonly #yield = pace()
  #version: number
  #pingedAt = performance.now()

  private constructor(transaction: Queryable, id: string, head: Head | undefined) {
    this.transaction = transaction
    this.id = id
    this.#storedHead = head
    this.#version = head?.version ?? 0
  }

  /** Waits for the lock, and loads the root. */
  static async open(transaction: Queryable, id: string) {
    const row = await lockStream(transaction, id)
    const stream = new LockedStream(transaction, id, row && { version: row.version, token: row.token })
    if (row) await stream.#keep([{ ...row, version: row.docVersion }])
    return stream
  }

  async loadIssues(ids: string[]) {
    const wanted = ids.filter((id) => !this.record(id))
    if (wanted.length > 0) await this.#keep(await readIssueRecords(this.transaction, this.id, wanted))
  }

  /** `isNumberTaken` and `claimNumber` know only the numbers that were loaded. */
  async loadNumbers(wanted: number[]) {
    const { highest, taken } = await readNumbers(this.transaction, this.id, wanted)
    this.#numbers.highest = Math.max(this.#numbers.highest, highest)
    for (const number of taken) this.#numbers.taken.add(number)
  }

  /** Whether the head is part of the stream's history. If not, the history has forked (sync rule 11). */
  hadHead = async (head: Head) =>
    this.#storedHead !== undefined && hadHead(this.transaction, { ...this.#storedHead, id: this.id }, head)

  record = (id: string): StoredRecord | undefined => this.#changed.get(id) ?? this.#loaded.get(id)

  /** The length of a record's JSON when it was loaded. */
  storedSize = (id: string) => this.#loaded.get(id)?.size ?? 0

  get root() {
    return this.record(this.id)?.doc as Root | undefined
  }

  issue(id: string) {
    const doc = this.record(id)?.doc
    return doc?.kind === 'issue' ? doc : undefined
  }

  isNumberTaken = (number: number) => this.#numbers.taken.has(number)

  /** Gives the wanted number if there is one and it is free, else the next. */
  claimNumber = (wanted?: number) => {
    if (wanted !== undefined && !this.isNumberTaken(wanted)) return wanted
    const { root } = this
    return Math.max(this.#numbers.highest, root?.kind === 'tracker' ? root.reservedNumber : 0) + 1
  }

  /** Await this in each pass of long work. It lets other requests run, and shows PostgreSQL that this server is alive. */
  async pause() {
    await this.#yield()
    if (performance.now() - this.#pingedAt < PING_MS) return
    await ping(this.transaction)
    this.#pingedAt = performance.now()
  }

  nextVersion = () => ++this.#version

  /** Changes a record and logs why. Returns its new version. */
  write(doc: Doc, operationIds: string[], change: Omit<Change, 'version' | 'targetId'>): number {
    const version = this.nextVersion()
    this.#changed.set(doc.id, { version, doc, operationIds })
    this.#changes.push({ ...change, version, targetId: doc.id })
    if (doc.kind === 'issue') {
      this.#numbers.taken.add(doc.number)
      this.#numbers.highest = Math.max(this.#numbers.highest, doc.number)
    }
    return version
  }

  /** It replaces any earlier receipt for the operation. */
  addReceipt(receipt: Receipt) {
    this.#receipts.set(receipt.id, receipt)
  }

  /** Writes all that has changed. Returns the stream's head, unless the stream still does not exist. */
  async save(): Promise<Head | undefined> {
    const { transaction, id } = this
    await saveReceipts(transaction, id, [...this.#receipts.values()])
    if (this.#changed.size === 0) return this.#storedHead

    const { records, rows } = await this.#encode()
    const head = { version: this.#version, token: randomUUID() }
    const issues = records.filter((record): record is EncodedRecord<Issue> => record.doc.id !== id)
    const root = records.find((record): record is EncodedRecord<Root> => record.doc.id === id)
    await saveIssues(transaction, id, issues)
    await appendChanges(transaction, id, rows)
    await erasePurged(
      transaction,
      id,
      records.map(({ doc }) => ({ before: this.#loaded.get(doc.id)?.doc, after: doc })),
    )
    await saveStream(transaction, id, head, root)
    if (this.root?.kind === 'tracker') await wakeReaders(transaction, id, this.#storedHead?.version ?? 0)

    // Those who have just lost access hear of it through their own stream, whose id is their account's.
    const remaining = new Set(currentMembers(this.root))
    const departed = currentMembers(this.#loaded.get(id)?.doc).filter((member) => !remaining.has(member))
    await announceChanges(transaction, [id, ...departed])
    return head
  }

  async #keep(rows: LoadedRow[]) {
    const unlisted = rows.flatMap(({ doc, operationIds }) => (operationIds ? [] : doc.id))
    const applied = await readAppliedIds(this.transaction, this.id, unlisted)
    for (const { version, size, doc, operationIds } of rows) {
      this.#loaded.set(doc.id, {
        version,
        doc,
        size: size ?? JSON.stringify(doc).length,
        operationIds: operationIds ?? applied.get(doc.id) ?? [],
        isSealed: operationIds !== null,
      })
    }
  }

  async #encode() {
    const records: EncodedRecord[] = []
    const stepsByVersion = new Map<number, Step>()
    // A pull sends these whole, because only then does it read their receipts, which healing has changed too.
    const healedIds = new Set(
      this.#changes.flatMap(({ operationId, targetId }) => (operationId ? [] : targetId)),
    )
    for (const record of this.#changed.values()) {
      const json = canonicalJson(record.doc)
      await this.pause()
      const digest = digestOf(json, record.operationIds)
      records.push({ ...record, json, digest })
      await this.pause()
      const before = this.#loaded.get(record.doc.id)
      const hasDelta = before?.isSealed && !healedIds.has(record.doc.id)
      stepsByVersion.set(record.version, {
        fromVersion: before?.version ?? 0,
        delta: hasDelta ? deltaBetween(before, record, json.length) : null,
        digest,
      })
    }
    const rows: string[] = []
    for (const change of this.#changes) {
      rows.push(JSON.stringify({ ...change, ...stepsByVersion.get(change.version) }))
      await this.pause()
    }
    return { records, rows }
  }
}

/** Null where it would be no shorter than the record. */
function deltaBetween(before: StoredRecord, after: StoredRecord, size: number): string | null {
  const content = ({ doc, operationIds }: StoredRecord) => ({ doc, operationIds })
  const delta = JSON.stringify(makeDelta(content(before), content(after)) ?? { keys: {} })
  return delta.length < size ? delta : null
}

const currentMembers = (root: Doc | undefined) =>
  root?.kind === 'tracker' && !root.purged ? root.members.filter(({ role }) => role).map(({ id }) => id) : []
