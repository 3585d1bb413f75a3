import assert from 'node:assert/strict'
import { entriesOn, seqsOf } from '#client/store/outbox.ts'
import type { Replica } from '#client/store/replica.ts'
import { StreamWriter } from '#client/store/stream-writer.ts'

/** Rows name all of their pending operations. One that was missed would only cost a new copy, so the end cannot show it. */
export const checkQueued = (replica: Replica) =>
  replica.read(async () => {
    for (const { streamId, targetId } of await replica.db.outbox.toArray()) {
      const writer = await StreamWriter.open(replica, streamId, [targetId])
      assert.deepEqual(
        seqsOf(await writer.entriesOn([targetId])),
        seqsOf(await entriesOn(replica.db, streamId, [targetId])),
        'A row and the outbox disagree on what is pending',
      )
    }
  })
