import type { ImportPreview } from '#shared/import/preview-import.ts'
import type { Actor } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'

/** The actor names the database that holds the tracker. */
export type Destination = { actor: Actor; tracker: Tracker }

export type ImportRequest =
  | { type: 'read'; files: File[]; into?: Destination }
  /** Writes what was read. After a stop or a failure, it goes on from where it was. */
  | { type: 'write'; into: Destination }
  | { type: 'stop' }

export type ImportReply =
  | { type: 'reading'; percent: number }
  | { type: 'read'; preview: ImportPreview }
  | { type: 'writing'; done: number }
  | { type: 'written' | 'stopped' }
  | { type: 'failed'; message: string }
