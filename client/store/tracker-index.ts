import { joinParts } from '#shared/model/summary-list.ts'
import type { Stream } from './database.ts'
import { Observable } from './observable.ts'
import type { PackedSummary } from './pack-text.ts'
import { PACK_FORMAT, remakePacks, unpack } from './packs.ts'
import type { Replica } from './replica.ts'
import { StorageError } from './storage-error.ts'

const FIRST_PACKS = 2
const PACKS_PER_STEP = 40
const RETRY_MS = 1000

export type IndexState = {
  /** By descending number, with those in the trash. An issue that has not changed keeps its object. */
  summaries: readonly PackedSummary[]
  /** All that this device holds has been read. */
  loaded: boolean
  /** The first copy from the server is still arriving. */
  partial: boolean
  error?: StorageError
}

/** A tracker's summaries in memory, newest first, kept current with what any tab or worker writes. */
export class TrackerIndex extends Observable<IndexState> {
  readonly #replica: Replica
  readonly #trackerId: string
  readonly #packs = new Map<number, { revision: number; summaries: PackedSummary[] }>()
  /** The newest state of the stream that has not been read yet. */
  #next: { stream: Stream | undefined } | undefined
  #reading = false
  readonly close: () => void
  /** What follows the first packs is unpacked only after this, so that a page can paint their rows first. */
  headStart: Promise<unknown> | undefined

  constructor(replica: Replica, trackerId: string) {
    super({ summaries: [], loaded: false, partial: false })
    this.#replica = replica
    this.#trackerId = trackerId
    const unwatch = replica.watch(
      () => replica.db.streams.get(trackerId),
      (stream) => {
        this.#next = { stream }
        this.#catchUp()
      },
      (error) => this.set({ ...this.get(), error }),
    )
    this.close = () => {
      unwatch()
      this.#next = undefined
    }
  }

  async #catchUp() {
    if (this.#reading) return
    this.#reading = true
    while (this.#next) {
      const next = this.#next
      try {
        if ((await this.#readSome(next.stream)) === 'done' && this.#next === next) this.#next = undefined
      } catch (error) {
        this.set({ ...this.get(), error: new StorageError(error) })
        await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
      }
    }
    this.#reading = false
  }

  /** Reads a few packs at a time, so that the first rows are painted early and no task runs long. */
  async #readSome(stream: Stream | undefined): Promise<'done' | 'more'> {
    const { db } = this.#replica
    const wanted = stream?.packs ?? {}
    const gone = [...this.#packs.keys()].filter((bucket) => !(bucket in wanted))
    const stale = Object.keys(wanted)
      .map(Number)
      .filter((bucket) => (this.#packs.get(bucket)?.revision ?? -1) < (wanted[bucket] ?? 0))
      .reverse()
    const buckets = stale.slice(0, this.#packs.size === 0 ? FIRST_PACKS : PACKS_PER_STEP)

    const packs = await db.packs.bulkGet(buckets.map((bucket) => [this.#trackerId, bucket]))
    if (this.#packs.size > 0) await this.headStart
    if (packs.some((pack) => pack?.format !== PACK_FORMAT)) {
      await this.#replica.write(() => this.#remake())
      return 'done'
    }

    for (const bucket of gone) this.#packs.delete(bucket)
    for (const pack of packs) {
      if (!pack) continue
      const known = new Map(
        this.#packs.get(pack.bucket)?.summaries.map((summary) => [summary.revision, summary]),
      )
      const summaries = unpack(pack).map((summary) => known.get(summary.revision) ?? summary)
      this.#packs.set(pack.bucket, { revision: pack.revision, summaries })
    }

    const done = buckets.length === stale.length
    this.#publish(
      gone.length + buckets.length > 0,
      done,
      stream?.cursor?.below !== undefined && !stream.healing,
    )
    return done ? 'done' : 'more'
  }

  async #remake() {
    const { db } = this.#replica
    const stream = await db.streams.get(this.#trackerId)
    if (!stream) return
    await remakePacks(db, stream, this.#replica)
    await db.streams.put(stream)
  }

  #publish(changed: boolean, done: boolean, partial: boolean) {
    const before = this.get()
    const loaded = before.loaded || done
    if (!changed && loaded === before.loaded && partial === before.partial && !before.error) return
    const packs = [...this.#packs].sort(([a], [b]) => b - a).map(([, pack]) => pack.summaries)
    this.set({
      summaries: changed ? joinParts(packs) : before.summaries,
      loaded,
      partial,
    })
  }
}
