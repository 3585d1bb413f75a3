import * as z from 'zod/mini'
import { idSchema, nameSchema, timeSchema } from '../model/fields.ts'
import type { Issue } from '../model/issue.ts'
import type { Tracker } from '../model/tracker.ts'
import { operationSchema } from '../operations/operation.ts'
import { trackerPersonalSchema } from '../recovery/tracker-personal.ts'
import { issueSchema, trackerSchema } from './record-schemas.ts'

export const ARCHIVE_FORMAT = 'cairn-archive'
/** Raise it when an older Cairn would misread an archive. Every earlier version must stay readable. */
export const ARCHIVE_VERSION = 1

const mark = z.optional(z.literal(true))

export const headerSchema = z.object({
  format: z.literal(ARCHIVE_FORMAT),
  version: z.int().check(z.gte(1)),
  exportedAt: timeSchema,
  /** It was made on a device that did not have all of the tracker yet. */
  partial: mark,
})

/** A file's name and type are repeated from its issue, since one that only a draft links to has none. */
const fileShape = { id: idSchema, name: nameSchema, mediaType: z.string() }

export const lineSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('tracker'), tracker: trackerSchema }),
  z.object({ type: z.literal('issue'), issue: issueSchema, unsynced: mark, provisional: mark }),
  /** Work that no issue holds. `text` is for a person who reads the file. */
  z.object({
    type: z.literal('refused'),
    reason: z.string(),
    subject: z.string(),
    text: z.string(),
    operation: operationSchema,
    files: z.array(z.object(fileShape)),
  }),
  z.object({
    type: z.literal('draft'),
    name: z.string(),
    value: z.record(z.string(), z.unknown()),
    files: z.array(z.object(fileShape)),
  }),
  z.object({ type: z.literal('file'), ...fileShape, base64: z.string() }),
  z.object({
    type: z.literal('end'),
    /** All of them, this one included. */
    lines: z.int(),
    /** The exporter's own. It is here because an older Cairn skips an unknown key, but refuses an unknown line. */
    personal: z.optional(z.extend(trackerPersonalSchema, { of: idSchema })),
  }),
])

export type Header = z.infer<typeof headerSchema>
type Parsed<Type> = Extract<z.infer<typeof lineSchema>, { type: Type }>

export type IssueLine = Omit<Parsed<'issue'>, 'issue'> & { issue: Issue }
export type RefusedLine = Parsed<'refused'>
export type DraftLine = Parsed<'draft'>
export type FileLine = Parsed<'file'>
export type EndLine = Parsed<'end'>
export type FileName = DraftLine['files'][number]

/**
 * What a device or a server hands over to be exported. Nothing is locked meanwhile, so the settings or an issue
 * may come again, and the later copy counts.
 */
export type TrackerRecord = { type: 'tracker'; tracker: Tracker } | IssueLine | RefusedLine | DraftLine
export type Line = TrackerRecord | FileLine | EndLine
