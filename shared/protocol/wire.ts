import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import type { Doc, Root } from '../model/doc.ts'
import { idSchema, timeSchema } from '../model/fields.ts'
import type { Issue } from '../model/issue.ts'
import { operationSchema } from '../operations/operation.ts'
import type { Delta } from './delta.ts'

export const PROTOCOL = 1
export const SYNC_ROUTES = {
  push: '/api/sync/push',
  pull: '/api/sync/pull',
  heal: '/api/sync/heal',
  events: '/api/sync/events',
} as const

/** The event stream sends something at least this often, so that a silent one can be told from a quiet one. */
export const HEARTBEAT_MS = 15_000

const version = z.int().check(z.gte(0))
const request = { protocol: z.literal(PROTOCOL), accountId: idSchema }

/** A point in a stream's history. A server restored from a backup reaches the same version with another token. */
const headSchema = z.object({ version, token: idSchema })

const cursorSchema = z.object({
  /** Every change up to here has arrived, or will with the rest of the first copy. */
  version,
  /** The newest point that this device has seen anything of. */
  head: headSchema,
  /** Present during a first copy: the issues numbered below this are still to come. */
  below: z.optional(version),
  /** Present between the pages of a long pull: the version at which the device last held every record. */
  since: z.optional(version),
})

/** As a cursor's `below`, it asks for a new copy from the start, the root included. */
export const ABOVE_ALL_NUMBERS = Number.MAX_SAFE_INTEGER

/**
 * What a device can ask for beyond whole records. A server ignores what it does not know.
 * - `seals`: each record comes with its seal and its operations' ids, so that it can be handed back after a restore.
 * - `deltas`: a record that the device holds comes as the difference from its copy. This needs `seals`.
 * - `large`: a record that is larger than a page is announced instead of sent, and then fetched with `only`.
 */
export const PULL_FEATURES = ['seals', 'deltas', 'large'] as const
export type PullFeature = (typeof PULL_FEATURES)[number]

export const pushRequestSchema = z.object({
  ...request,
  /** The device's clock, from which the server tells how wrong the operations' times are. */
  sentAt: timeSchema,
  heads: z.record(idSchema, headSchema),
  operations: z.array(operationSchema).check(z.maxLength(LIMITS.pushOperations)),
  /** The ids of those that were applied once before, and are sent again after a restore. */
  resent: z.optional(z.array(idSchema).check(z.maxLength(LIMITS.pushOperations))),
})

/** Codes are open-ended, so that a newer server can add some. */
const problem = { code: z.string(), message: z.string() }

const verdictSchema = z.discriminatedUnion('status', [
  z.object({ id: idSchema, status: z.literal('applied'), version }),
  z.object({ id: idSchema, status: z.literal('refused'), ...problem }),
  z.object({ id: idSchema, status: z.literal('waiting'), ...problem }),
])

export const pushResponseSchema = z.object({ verdicts: z.array(verdictSchema) })

export const pullRequestSchema = z.object({
  ...request,
  /** Null for a stream that the device holds but has no copy of yet. Streams that are left out are copied too. */
  cursors: z.record(idSchema, z.nullable(cursorSchema)),
  /** About how much to send, for a device on a slow connection. */
  pageChars: z.optional(z.int().check(z.gte(1), z.lte(LIMITS.pullChars))),
  accepts: z.optional(z.array(z.string()).check(z.maxLength(100))),
  /** Leaves every other stream out of the answer. */
  only: z.optional(idSchema),
})

/** Documents pass through whole, with any fields that a newer Cairn added (sync rule 14). */
const docSchema = <T>() =>
  z.custom<T>((doc) => typeof doc === 'object' && doc !== null && 'id' in doc && 'kind' in doc)

const recordOf = <T>() =>
  z.object({
    version,
    doc: docSchema<T>(),
    /** Absent, as is the seal, from a record that an older Cairn wrote last. */
    operationIds: z.optional(z.array(z.string())),
    seal: z.optional(z.string()),
  })

/** Each step leads from one version of `{doc, operationIds}` to the next. The device may be past the first few. */
const changedRecordSchema = z.object({
  id: idSchema,
  version,
  seal: z.string(),
  steps: z.array(
    z.object({ from: version, to: version, delta: z.custom<Delta>((delta) => typeof delta === 'object') }),
  ),
})

const pageSchema = z.object({
  streamId: idSchema,
  status: z.literal('page'),
  cursor: cursorSchema,
  root: z.optional(recordOf<Root>()),
  issues: z.array(recordOf<Issue>()),
  /** The records that come as deltas. The root may be one. */
  changed: z.optional(z.array(changedRecordSchema)),
  /** The account's operations that these records include. */
  included: z.array(idSchema),
  /** The account's operations that were applied after a restore, and that no longer apply now that it has healed. */
  withdrawn: z.optional(z.array(z.object({ id: idSchema, ...problem }))),
})

/** The stream's next record is larger than a page. */
const largeSchema = z.object({ streamId: idSchema, status: z.literal('large') })

/** Why a stream has no page: its history differs, the server lacks it, or it is no longer this account's to see. */
const lapseSchema = z.object({
  streamId: idSchema,
  status: z.enum(['forked', 'unknown', 'removed', 'deleted']),
})

/** Streams with nothing new are left out. */
export const pullResponseSchema = z.object({
  streams: z.array(z.discriminatedUnion('status', [pageSchema, lapseSchema, largeSchema])),
  more: z.boolean(),
  now: timeSchema,
})

/** After a restore, a device first offers its copies, and then hands back those that are wanted (sync rule 11). */
export const healRequestSchema = z.object({
  ...request,
  streamId: idSchema,
  /** From the last answer, so that a second restore in between is noticed. */
  head: z.optional(headSchema),
  offers: z
    .array(z.object({ id: idSchema, number: z.int().check(z.gte(1)), seal: z.string() }))
    .check(z.maxLength(LIMITS.healCopies)),
  copies: z
    .array(z.object({ doc: docSchema<Doc>(), operationIds: z.array(idSchema), seal: z.string() }))
    .check(z.maxLength(LIMITS.healCopies)),
  /** The copies are of displaced issues, and for now the server only notes their numbers. They are sent again. */
  notesOnly: z.optional(z.boolean()),
})

export const healResponseSchema = z.discriminatedUnion('status', [
  z.object({
    status: z.literal('known'),
    head: headSchema,
    /** The offers that differ from what the server has. An issue is displaced if it cannot have its number back. */
    wanted: z.array(z.object({ id: idSchema, state: z.enum(['differs', 'missing', 'displaced']) })),
  }),
  z.object({ status: z.enum(['forked', 'unknown']) }),
])

export const errorResponseSchema = z.object({ error: z.object(problem) })

export type Head = z.infer<typeof headSchema>
export type Cursor = z.infer<typeof cursorSchema>
export type Verdict = z.infer<typeof verdictSchema>
export type Page = z.infer<typeof pageSchema>
export type Lapse = z.infer<typeof lapseSchema>
export type PushRequest = z.infer<typeof pushRequestSchema>
export type PushResponse = z.infer<typeof pushResponseSchema>
export type PullRequest = z.infer<typeof pullRequestSchema>
export type PullResponse = z.infer<typeof pullResponseSchema>
export type HealRequest = z.infer<typeof healRequestSchema>
export type HealResponse = z.infer<typeof healResponseSchema>
export type SealedCopy = HealRequest['copies'][number]
