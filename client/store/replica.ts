import { type DexieOptions, liveQuery } from 'dexie'
import { v4 as uuid } from 'uuid'
import type { Attachment } from '#shared/model/issue.ts'
import { type Actor, LOCAL_PERSON } from '#shared/model/person.ts'
import { describeOperation } from '#shared/operations/describe-operation.ts'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem } from '#shared/operations/problem.ts'
import { appendOperations } from './append-operations.ts'
import { Database } from './database.ts'
import { forgetShadowDrafts } from './shadow-drafts.ts'
import { StorageError } from './storage-error.ts'

export type Environment = { now(): number; newId(): string; dexie?: DexieOptions }

/** Dexie follows `await` through nested calls only from an `async` function. From any other it commits early. */
const tracked =
  <T>(work: () => Promise<T>) =>
  async () =>
    await work()

/** One person's copy of their trackers: an account's, which syncs, or the device's own (sync rule 13). */
export class Replica {
  readonly db: Database
  readonly actor: Actor
  readonly syncs: boolean
  readonly now: () => number
  readonly newId: () => string
  /** Called after this tab, and no other, has added to the outbox. */
  onCommit = () => {}
  onUndoable = (_label: string, _undo: Intent[]) => {}
  /** Asks the server for a file that is not on the device. Undefined if nobody has uploaded it. */
  fetchContent = async (_trackerId: string, _file: Attachment): Promise<Blob | undefined> => undefined
  #isClosed = false
  readonly #rereads = new Set<() => void>()

  constructor(actor: Actor, { now, newId, dexie }: Environment) {
    this.actor = { id: actor.id, name: actor.name }
    this.syncs = actor.id !== LOCAL_PERSON.id
    this.db = new Database(this.syncs ? `cairn-account-${actor.id}` : 'cairn-device', dexie)
    this.now = now
    this.newId = newId
  }

  /** Saves all of the intents or none, as one step to undo. Throws a `Problem` if one cannot apply, or a `StorageError`. */
  async commit(...intents: Intent[]): Promise<void> {
    const undo = await this.save(intents)
    const last = intents.at(-1)
    if (last) this.onUndoable(describeOperation(last), undo)
  }

  /** Like `commit`, but the intents that undo it go to the caller alone. */
  async save(intents: Intent[]): Promise<Intent[]> {
    const operations = intents.map((intent) => this.stamp(intent))
    const undo = await this.write(() => appendOperations(this, operations))
    this.onCommit()
    return undo
  }

  stamp(intent: Intent): Operation {
    return toOperation(intent, { id: this.newId(), at: this.now(), actorId: this.actor.id })
  }

  /** One strict-durability transaction. IndexedDB fails now and then for no lasting reason, so it gets two tries. */
  async write<T>(work: () => Promise<T>): Promise<T> {
    const attempt = () => this.db.transaction('rw', this.db.tables, tracked(work))
    try {
      return await attempt().catch(async (error: unknown) => {
        if (error instanceof Problem || this.#isClosed) throw error
        if (!this.db.isOpen()) await this.db.open()
        return attempt()
      })
    } catch (error) {
      throw error instanceof Problem ? error : new StorageError(error)
    }
  }

  read<T>(work: () => Promise<T>): Promise<T> {
    this.#retryOpening()
    return this.db.transaction('r', this.db.tables, tracked(work))
  }

  /** After one failure to open, Dexie refuses every query. The next waits for this try, and reports its error. */
  #retryOpening() {
    if (this.db.hasFailed() && !this.db.hasBeenClosed()) this.db.open().catch(() => {})
  }

  /** For good: an answer that is still on its way cannot open the database again. */
  close() {
    this.#isClosed = true
    this.db.close()
  }

  /** Deletes the database, and the drafts that had not reached it yet. */
  async destroy() {
    forgetShadowDrafts(this.actor)
    await this.db.delete()
  }

  /** Reports the query's result now and whenever any tab or worker changes it, until the returned function is called. */
  watch<T>(
    query: () => Promise<T>,
    report: (result: T) => void,
    fail: (error: StorageError) => void,
  ): () => void {
    let retry: ReturnType<typeof setTimeout> | undefined
    // Dexie says nothing of a query that was aborted or found its database shut, and may never run it again.
    const audible = async () => {
      try {
        return await query()
      } catch (error) {
        throw this.db.hasBeenClosed() ? error : new StorageError(error)
      }
    }
    const subscribe = (failures: number) => {
      this.#retryOpening()
      return liveQuery(audible).subscribe({
        next(result) {
          failures = 0
          report(result)
        },
        error(error: StorageError) {
          if (failures > 0) fail(error)
          retry = setTimeout(
            () => (subscription = subscribe(failures + 1)),
            Math.min(failures * 1000, 10_000),
          )
        },
      })
    }
    let subscription = subscribe(0)
    const stop = () => {
      clearTimeout(retry)
      subscription.unsubscribe()
    }
    const reread = () => {
      stop()
      subscription = subscribe(0)
    }
    this.#rereads.add(reread)
    return () => {
      this.#rereads.delete(reread)
      stop()
    }
  }

  /** Runs every watched query again. Word of what other tabs wrote is lost on a page that was stopped (fault 22). */
  reread() {
    for (const reread of this.#rereads) reread()
  }
}

/** Pass `LOCAL_PERSON` for the device's own database. A worker opens the page's by its `replica.actor`. */
export const openReplica = (actor: Actor) => new Replica(actor, { now: Date.now, newId: () => uuid() })
