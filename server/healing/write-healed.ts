import { randomUUID } from 'node:crypto'
import type { Doc } from '#shared/model/doc.ts'
import type { Slot, SlotValue } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { type Actor, namedPerson } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { writeSlot } from '#shared/operations/slot.ts'
import type { LockedStream } from '../sync/locked-stream.ts'

/** Whom the history names for the few edits that healing makes itself. */
export const CAIRN: Actor = { id: namedPerson('Cairn'), name: 'Cairn' }

/** What a record lists once it has been rebuilt from a copy, and that copy's digest. */
type Rebuilt = { operationIds: string[]; copyDigest: string }

/** Changes a record by no operation. */
export function writeHealed(stream: LockedStream, doc: Doc, rebuilt?: Rebuilt) {
  stream.write(doc, rebuilt?.operationIds ?? stream.record(doc.id)?.operationIds ?? [], {
    operationId: null,
    name: 'record.heal',
    actorId: CAIRN.id,
    actorName: null,
    actorStanding: null,
    at: Date.now(),
    args: rebuilt ? { copyDigest: rebuilt.copyDigest } : null,
    effects: null,
    isRepeat: true,
  })
}

/** Sets a value in Cairn's own name, with a history entry that keeps the earlier one. */
export const editAsCairn = (tracker: Tracker, issue: Issue, slot: Slot, value: SlotValue) =>
  writeSlot(issue, slot, value, {
    tracker,
    targetId: issue.id,
    actor: CAIRN,
    stamp: { operationId: randomUUID(), by: CAIRN.id, at: Date.now() },
    claimNumber: () => issue.number,
    parentOf: () => undefined,
  })
