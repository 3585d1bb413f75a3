import { roleOf } from '#shared/model/person.ts'
import type { Cursor, Head, Lapse, PullResponse } from '#shared/protocol/wire.ts'
import { applyPage } from './apply-page.ts'
import { newStream, type Stream } from './database.ts'
import { draftText } from './drafts.ts'
import { dropStream } from './erase.ts'
import { startHealing } from './healing/heal.ts'
import { noticeLoss } from './notices.ts'
import type { Replica } from './replica.ts'

/** Where each stream stood when a pull was sent. */
export type Positions = Map<string, Stream>

export const readPositions = async ({ db }: Replica): Promise<Positions> =>
  new Map((await db.streams.toArray()).map((stream) => [stream.id, stream]))

export function cursorsOf(positions: Positions): Record<string, Cursor | null> {
  const held = [...positions.values()].filter(({ lapse }) => lapse !== 'removed' && lapse !== 'deleted')
  return Object.fromEntries(held.map(({ id, cursor }) => [id, cursor]))
}

/** It is no news that the server does not know a tracker which has yet to reach it. */
const isKnownToBeUnknown = (stream: Stream | undefined) =>
  stream?.lapse === 'unknown' || !(stream?.cursor || stream?.healing)

const place = (stream: Stream | undefined) => JSON.stringify([stream?.cursor ?? null, stream?.epoch ?? 0])

/** The server's history is not the one that this device saw, or it no longer knows a stream that it once did. */
export type Fork = { streamId: string; status: 'forked' | 'unknown' }

/**
 * An answer is written only where the stream still stands as it did when the pull was sent. One that another
 * tab has overtaken is dropped, which is why tabs need no lock. Forks are left to the caller, for `recordFork`.
 */
export async function recordPull(replica: Replica, sent: Positions, answer: PullResponse) {
  const { db } = replica
  const answered = new Set(answer.streams.map(({ streamId }) => streamId))
  const outcome = { isOvertaken: false, needsWholeRecords: false, forks: [] as Fork[] }

  for (const item of answer.streams) {
    const { streamId, status } = item
    if (status === 'unknown' && isKnownToBeUnknown(sent.get(streamId))) continue
    if (status === 'forked' || status === 'unknown') outcome.forks.push({ streamId, status })
    else if (item.status !== 'large') {
      await replica.write(async () => {
        if (await hasMoved(replica, sent, streamId)) outcome.isOvertaken = true
        else if (item.status !== 'page') await recordLapse(replica, item)
        else if (!(await applyPage(replica, item))) outcome.needsWholeRecords = true
      })
    }
  }

  for (const { id, cursor, lapse } of sent.values()) {
    const isKnownAgain = lapse === 'unknown' && cursor && !answered.has(id)
    if (isKnownAgain) await replica.write(() => db.streams.update(id, { lapse: undefined }))
  }
  return outcome
}

/** `head` is the server's, if it has taken this device's copies back. */
export const recordFork = (replica: Replica, sent: Positions, fork: Fork, head: Head | undefined) =>
  replica.write(async () => {
    if (await hasMoved(replica, sent, fork.streamId)) return
    await (head ? startHealing(replica, fork.streamId, head) : recordLapse(replica, fork))
  })

const hasMoved = async ({ db }: Replica, sent: Positions, streamId: string) =>
  place(await db.streams.get(streamId)) !== place(sent.get(streamId))

export async function recordLapse(replica: Replica, { streamId, status }: Lapse) {
  const { db } = replica
  if (status === 'forked') return startHealing(replica, streamId)
  const tracker = (await db.trackers.get(streamId))?.doc
  if (status === 'unknown') {
    await (tracker?.purged
      ? dropStream(db, streamId, 'everything')
      : db.streams.update(streamId, { lapse: status }))
    return
  }

  // A former member keeps only their own unsent text: pending operations, which the server will refuse, and drafts.
  const texts = (await dropStream(db, streamId, 'confirmed')).map(draftText).filter(Boolean)
  await db.streams.put({ ...newStream(streamId), lapse: status })
  if (!tracker) return

  // No pull brings a copy without its reader in it, so such a copy shows the reader's own leaving.
  const hasLeft = !tracker.purged && roleOf(tracker.members, replica.actor.id) === null
  const subject = tracker.name || 'A tracker'
  const type = hasLeft ? 'left' : status
  await noticeLoss(replica, { type, trackerId: streamId, subject, texts }, !tracker.purged && !hasLeft)
}
