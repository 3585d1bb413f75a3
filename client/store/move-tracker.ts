import { LOCAL_PERSON } from '#shared/model/person.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { personalOfTracker } from '#shared/recovery/tracker-personal.ts'
import { requeueOperations } from './append-operations.ts'
import type { LogEntry } from './database.ts'
import { storeShadowDrafts } from './drafts.ts'
import { dropStream } from './erase.ts'
import { carryFiles } from './files/carry-files.ts'
import { addPersonal, readPersonal } from './personal-data.ts'
import type { Replica } from './replica.ts'

const OPERATIONS_PER_STEP = 250

/**
 * Moves a tracker from the device's own database to an account's: mark, copy, verify, delete (sync rule 1).
 * Its whole life is in the log, so copying is queueing that log as the account. Each step commits with its own
 * progress, so running this again after a crash, or in two tabs at once, finishes the job once.
 */
export async function moveTracker(device: Replica, account: Replica, trackerId: string) {
  await device.write(() => device.db.streams.update(trackerId, { movingTo: account.actor.id }))

  for (let isMoved = false; !isMoved; ) {
    const stream = await device.db.streams.get(trackerId)
    if (!stream) return
    const movedSeq = (await account.db.streams.get(trackerId))?.movedSeq ?? 0
    const entries = await loggedAfter(device, trackerId, movedSeq)
    if (entries.length > 0) await copy(account, trackerId, entries, stream.lastNumber)
    else isMoved = await finish(device, account, trackerId, movedSeq)
  }
}

/** Finishes the moves that were marked before the page last closed. */
export async function resumeMoves(device: Replica, account: Replica) {
  for (const { id, movingTo } of await device.db.streams.toArray()) {
    if (movingTo === account.actor.id) await moveTracker(device, account, id)
  }
}

/** Reads a stretch of the log at a time, since other trackers' operations lie in between. */
async function loggedAfter({ db }: Replica, trackerId: string, seq: number): Promise<LogEntry[]> {
  const entries = db.outbox
    .where('seq')
    .above(seq)
    .filter(({ streamId }) => streamId === trackerId)
  const logged = await db.log.bulkGet(await entries.limit(OPERATIONS_PER_STEP).primaryKeys())
  return logged.flatMap((entry) => entry ?? [])
}

async function copy(account: Replica, trackerId: string, entries: LogEntry[], lastNumber: number) {
  await account.write(async () => {
    const movedSeq = (await account.db.streams.get(trackerId))?.movedSeq ?? 0
    const fresh = entries.filter(({ seq }) => seq > movedSeq)
    if (fresh.length === 0) return

    const operations = fresh.map(({ operation }) => asAccount(operation, account.actor.id))
    if (movedSeq === 0 && lastNumber > 0) {
      operations.splice(
        1,
        0,
        account.stamp({ name: 'tracker.reserve-numbers', trackerId, args: { upTo: lastNumber } }),
      )
    }
    await requeueOperations(account, trackerId, operations)
    await account.db.streams.update(trackerId, { movedSeq: fresh.at(-1)?.seq })
  })
  account.onCommit()
}

const asAccount = (operation: Operation, accountId: string): Operation =>
  JSON.parse(JSON.stringify(operation), (_, value) => (value === LOCAL_PERSON.id ? accountId : value))

/** Deletes the device's copy, unless something was written to it meanwhile. */
async function finish(device: Replica, account: Replica, trackerId: string, movedSeq: number) {
  const readDrafts = () => device.db.drafts.filter((draft) => draft.trackerId === trackerId).toArray()
  await storeShadowDrafts(device, trackerId)
  const drafts = await readDrafts()
  await account.write(() => account.db.drafts.bulkPut(drafts))
  const carried = await carryFiles(device, trackerId, account, trackerId)
  const arrived = new Set((await account.db.issuesOf(trackerId).primaryKeys()).map(([, id]) => id))
  await addPersonal(account, trackerId, personalOfTracker([await readPersonal(device)], trackerId, arrived))

  return device.write(async () => {
    if ((await loggedAfter(device, trackerId, movedSeq)).length > 0) return false
    if (JSON.stringify(await readDrafts()) !== JSON.stringify(drafts)) return false
    if ((await device.db.filesOf(trackerId).primaryKeys()).some(([, id]) => !carried.has(id))) return false
    const absent = (await device.db.issuesOf(trackerId).primaryKeys()).filter(([, id]) => !arrived.has(id))
    if (absent.length > 0)
      throw new Error(`${absent.length} issues were not copied, so the tracker stays on this device.`)
    await dropStream(device.db, trackerId, 'everything')
    return true
  })
}
