import type pg from 'pg'
import type { Settings } from '../settings.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { type NewJob, queueJobs } from '../store/jobs.ts'
import {
  type LoggedChange,
  moveCursor,
  READ_LOG,
  readChangesAfter,
  readCursor,
  turnReaderOn,
} from '../store/log-readers.ts'
import type { Job, JobKind } from './job-kind.ts'

/** After this many changes a tracker goes to the back of the queue, so that an import starves no other. */
export const CHANGES_AT_ONCE = 500

/** Something that follows every tracker's change log, from the moment when it is turned on. */
export type LogReader = {
  /** Stored with its cursors, so never renamed. */
  name: string
  isOn(settings: Settings): boolean
  /** True for a reader that sends things. It is not given the changes that come again after a restore. */
  skipsRepeats: boolean
  /**
   * Takes one tracker's next changes, oldest first. The jobs that it returns are queued in the transaction that moves
   * the cursor, so exactly once. If it throws, it gets the same changes again later, and only this tracker waits.
   */
  read(database: Queryable, trackerId: string, changes: LoggedChange[]): Promise<NewJob[]>
}

export function readerJobs(pool: pg.Pool, reader: LogReader): JobKind[] {
  async function readNextChanges({ key: trackerId }: Job) {
    const cursor = await readCursor(pool, reader.name, trackerId)
    const changes = cursor ? await readChangesAfter(pool, cursor, CHANGES_AT_ONCE) : []
    const last = changes.at(-1)
    if (!cursor || !last) return undefined

    const wanted = changes.filter(({ isRepeat }) => !(isRepeat && reader.skipsRepeats))
    const jobs = wanted.length > 0 ? await reader.read(pool, trackerId, wanted) : []
    const hasMoved = await transaction(pool, async (client) => {
      const isStillOurs = await moveCursor(client, cursor, last.version)
      if (isStillOurs) await queueJobs(client, jobs)
      return isStillOurs
    })
    return hasMoved && last.version >= cursor.headVersion ? undefined : 'more'
  }

  return [
    { name: READ_LOG + reader.name, concurrency: 2, run: readNextChanges },
    // This shows that the reader is in use, and turns it back on if a server with other settings has turned it off.
    {
      name: `keep-reader-on:${reader.name}`,
      concurrency: 1,
      everySeconds: 60,
      async run() {
        await turnReaderOn(pool, reader.name)
      },
    },
  ]
}
