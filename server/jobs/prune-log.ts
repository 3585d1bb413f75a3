import type { Queryable } from '../store/database.ts'
import { readUnusedReaders, turnReadersOff } from '../store/log-readers.ts'
import { deleteOldChanges, readLogAges } from '../store/prune-changes.ts'
import type { JobKind } from './job-kind.ts'

const KEEP_DAYS = 90
/** A reader that no server has run for this long would otherwise keep the log from ever being pruned. */
const UNUSED_READER_DAYS = 30
/** Each statement stays short, however large the log is. */
const ROWS_AT_ONCE = 1000

export const pruneLogJob = (database: Queryable): JobKind => ({
  name: 'prune-log',
  concurrency: 1,
  everySeconds: 24 * 3600,
  async run({ signal }) {
    await turnReadersOff(database, await readUnusedReaders(database, UNUSED_READER_DAYS))
    for await (const streamId of streamsWithOldChanges(database)) {
      do signal.throwIfAborted()
      while ((await deleteOldChanges(database, streamId, KEEP_DAYS, ROWS_AT_ONCE)) > 0)
    }
  },
})

async function* streamsWithOldChanges(database: Queryable) {
  let afterId: string | undefined
  do {
    const streams = await readLogAges(database, afterId, KEEP_DAYS, ROWS_AT_ONCE)
    yield* streams.filter(({ isOld }) => isOld).map(({ id }) => id)
    afterId = streams.at(-1)?.id
  } while (afterId)
}
