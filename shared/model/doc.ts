import type { Issue } from './issue.ts'
import type { Personal } from './personal.ts'
import type { Tracker } from './tracker.ts'

/** A stream is what syncs under one cursor. Its root has the stream's id; a tracker's stream also holds issues. */
export type Root = Tracker | Personal

export type Doc = Root | Issue
