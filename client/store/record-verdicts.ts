import type { Verdict } from '#shared/protocol/wire.ts'
import { setAside } from './attention.ts'
import { startHealing } from './healing/heal.ts'
import { readSealedRoot } from './healing/sealed-copies.ts'
import { isOutboxEmpty, type Pending, withdraw } from './outbox.ts'
import { recordLapse } from './record-pull.ts'
import type { Replica } from './replica.ts'

export type Answered = { entry: Pending; verdict: Verdict }

/**
 * Refusals take effect here. An applied operation stays in the outbox until a pull brings the record that
 * includes it, so the screen never shows the record without it.
 */
export async function recordVerdicts(replica: Replica, answers: Answered[]) {
  if (answers.every(({ verdict }) => verdict.status === 'applied')) return
  const settled = new Set(answers.flatMap(({ verdict }) => (verdict.status === 'waiting' ? [] : verdict.id)))

  await replica.write(async () => {
    for (const { entry, verdict } of answers) {
      if (verdict.status === 'refused') {
        const { code, message } = verdict
        await setAside(replica, entry, { code, message, answered: true }, settled)
      } else if (
        verdict.status === 'waiting' &&
        verdict.code === 'unknown-tracker' &&
        entry.operation.name === 'tracker.create'
      ) {
        // Another account has synced this tracker, from a copy of this browser's profile.
        await recordLapse(replica, { streamId: entry.streamId, status: 'unknown' })
      }
    }
  })
}

/**
 * Deals with applied operations that a complete pull did not report. If the stream is closed to this account,
 * none ever will. If the cursor had already passed them, as in a copied profile, only a new copy will.
 * Otherwise the server has lost them, and they are simply sent again.
 */
export async function settleUnreported(replica: Replica, answers: Answered[]) {
  const { db } = replica
  const applied = answers.flatMap(({ entry, verdict }) =>
    verdict.status === 'applied' ? { entry, ...verdict } : [],
  )
  if (applied.length === 0 || (await isOutboxEmpty(db))) return
  const present = await db.outbox.bulkGet(applied.map(({ entry }) => entry.seq))
  const unreported = applied.filter((_, index) => present[index])
  if (unreported.length === 0) return

  await replica.write(async () => {
    for (const { entry, version } of unreported) {
      const stream = await db.streams.get(entry.streamId)
      if (stream?.lapse === 'removed' || stream?.lapse === 'deleted') await withdraw(db, [entry])
      else if (stream?.cursor && !stream.lapse && !stream.healing && stream.cursor.version >= version) {
        // Only a server that seals its records starts a copy from a cursor.
        const isSealed = (await readSealedRoot(replica, stream.id)) !== undefined
        await startHealing(replica, stream.id, isSealed ? stream.cursor.head : undefined)
      }
    }
  })
}
