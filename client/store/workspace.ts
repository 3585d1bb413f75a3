import { type Actor, LOCAL_PERSON, type Role, roleOf } from '#shared/model/person.ts'
import { emptyPersonal, type Personal } from '#shared/model/personal.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { PersonalView } from '#shared/model/view.ts'
import type { Stream } from './database.ts'
import { Observable } from './observable.ts'
import { openReplica, type Replica } from './replica.ts'
import type { StorageError } from './storage-error.ts'
import { TrackerIndex } from './tracker-index.ts'
import { UndoHistory } from './undo-history.ts'

/** A tracker, with the database that holds it. Write to it through `replica`, as `replica.actor`. */
export type TrackerHandle = {
  tracker: Tracker
  replica: Replica
  role: Role | null
  /** The server does not know this tracker, so the copy here may be the only one (sync rule 11). */
  orphaned: boolean
  /** It is on its way from the device's own database to the account's. */
  moving: boolean
}

export type WorkspaceState = {
  /** By name, with those in the trash. */
  trackers: TrackerHandle[]
  personal: Personal
  /** The account's and the device's, so that signing in hides none. */
  personalViews: (PersonalView & { replica: Replica })[]
  loaded: boolean
  error?: StorageError
}

/** All that one person sees on this device: their account's trackers, if they have one, and the device's own. */
export class Workspace extends Observable<WorkspaceState> {
  readonly device: Replica
  readonly account: Replica | null
  /** Where new trackers and private data go. */
  readonly home: Replica
  readonly history = new UndoHistory()
  readonly #held = new Map<Replica, Held>()
  readonly #indexes = new Map<string, TrackerIndex>()
  readonly #unwatch: (() => void)[]

  constructor(account: Actor | null) {
    super({
      trackers: [],
      personal: emptyPersonal((account ?? LOCAL_PERSON).id),
      personalViews: [],
      loaded: false,
    })
    this.device = openReplica(LOCAL_PERSON)
    this.account = account && openReplica(account)
    this.home = this.account ?? this.device
    for (const replica of this.#replicas()) {
      replica.onUndoable = (label, intents) =>
        this.history.record({ label, reversals: [{ replica, intents }] })
    }
    this.#unwatch = this.#replicas().map((replica) =>
      replica.watch(
        () => readHeld(replica),
        (held) => this.#update(replica, held),
        (error) => this.set({ ...this.get(), error }),
      ),
    )
  }

  /** The index is read on first use and then stays current, so coming back to a tracker costs nothing. */
  index({ replica, tracker }: { replica: Replica; tracker: Pick<Tracker, 'id'> }): TrackerIndex {
    const key = `${replica.actor.id}/${tracker.id}`
    const index = this.#indexes.get(key) ?? new TrackerIndex(replica, tracker.id)
    this.#indexes.set(key, index)
    return index
  }

  /** Resolves once the tracker is listed, which is a moment after the commit that made it. */
  whenListed(trackerId: string) {
    return this.when(({ trackers }) => trackers.some(({ tracker }) => tracker.id === trackerId))
  }

  reread() {
    for (const replica of this.#replicas()) replica.reread()
  }

  close() {
    for (const unwatch of this.#unwatch) unwatch()
    for (const index of this.#indexes.values()) index.close()
    this.account?.close()
  }

  /** The device's own comes last, so that its copy of a tracker is the one in use until a move has finished. */
  #replicas() {
    return this.account ? [this.account, this.device] : [this.device]
  }

  /** Streams change with every edit and pull. What is as it was keeps its identity, and with it every cache. */
  #update(replica: Replica, read: Held) {
    const before = this.#held.get(replica)
    const held = {
      handles: read.handles.map((handle) => before?.handles.find((old) => isAlike(old, handle)) ?? handle),
      personal:
        JSON.stringify(before?.personal) === JSON.stringify(read.personal) ? before?.personal : read.personal,
    }
    const isAsBefore =
      before?.handles.length === held.handles.length &&
      before.personal === held.personal &&
      before.handles.every((handle, at) => handle === held.handles[at])
    if (isAsBefore && !this.get().error) return
    this.#held.set(replica, held)

    const handles = this.#replicas().flatMap((each) => this.#held.get(each)?.handles ?? [])
    const trackers = [...new Map(handles.map((handle) => [handle.tracker.id, handle])).values()]
    this.set({
      trackers: trackers.sort((a, b) => a.tracker.name.localeCompare(b.tracker.name)),
      personal: this.#held.get(this.home)?.personal ?? this.get().personal,
      personalViews: this.#replicas().flatMap(
        (each) => this.#held.get(each)?.personal?.views.map((view) => ({ ...view, replica: each })) ?? [],
      ),
      loaded: this.#held.size === this.#replicas().length,
    })
  }
}

type Held = Awaited<ReturnType<typeof readHeld>>

const factsOf = ({ replica, ...facts }: TrackerHandle) => JSON.stringify(facts)
const isAlike = (a: TrackerHandle, b: TrackerHandle) =>
  a.tracker.id === b.tracker.id && factsOf(a) === factsOf(b)

async function readHeld(replica: Replica) {
  const { db, actor } = replica
  const [rows, streams, personal] = await Promise.all([
    db.trackers.toArray(),
    db.streams.toArray(),
    db.personal.get(actor.id),
  ])
  const facts = rows
    .filter(({ doc }) => !doc.purged)
    .map(({ doc }) =>
      describeTracker(
        doc,
        actor,
        streams.find(({ id }) => id === doc.id),
      ),
    )
  return {
    handles: facts.map((fact): TrackerHandle => ({ ...fact, replica })),
    personal: personal?.doc,
  }
}

const describeTracker = (tracker: Tracker, actor: Actor, stream: Stream | undefined) => ({
  tracker,
  role: roleOf(tracker.members, actor.id),
  orphaned: stream?.lapse === 'unknown',
  moving: stream?.movingTo !== undefined,
})
