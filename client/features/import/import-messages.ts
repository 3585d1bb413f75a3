import type { Destination as Settings } from '#shared/import/map-import.ts'
import type { ImportOptions } from '#shared/import/options.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import type { Actor } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { RescuePreview } from './rescue-preview.ts'

/** The actor names the database that holds the tracker. */
export type Destination = { actor: Actor; tracker: Tracker }

export type ImportRequest =
  /** One at a time, and always of the same files. Without `into`, the settings are a new tracker's. */
  | {
      type: 'preview'
      files: File[]
      options: ImportOptions
      settings: Settings
      into?: Destination
      account: Actor | null
    }
  /** Writes what was last previewed. After a stop or a failure, it goes on from where it was. */
  | { type: 'write'; into: Destination; home: Actor }
  /** Brings back a file of unsynced work, which names its own trackers. */
  | { type: 'rescue' }
  | { type: 'stop' }

export type ImportReply =
  | { type: 'reading'; percent: number }
  | { type: 'previewed'; preview: ImportPreview }
  | { type: 'rescue-previewed'; rescue: RescuePreview }
  | { type: 'writing'; done: number }
  | { type: 'written' | 'stopped' }
  | { type: 'failed'; message: string }
