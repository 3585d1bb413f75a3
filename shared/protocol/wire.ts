import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import type { Root } from '../model/doc.ts'
import { idSchema, timeSchema } from '../model/fields.ts'
import type { Issue } from '../model/issue.ts'
import { operationSchema } from '../operations/operation.ts'

export const PROTOCOL = 1
export const SYNC_ROUTES = {
  push: '/api/sync/push',
  pull: '/api/sync/pull',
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
})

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
})

/** Documents pass through whole, with any fields that a newer Cairn added (sync rule 14). */
const recordOf = <T>() =>
  z.object({
    version,
    doc: z.custom<T>((doc) => typeof doc === 'object' && doc !== null && 'id' in doc && 'kind' in doc),
  })

const pageSchema = z.object({
  streamId: idSchema,
  status: z.literal('page'),
  cursor: cursorSchema,
  root: z.optional(recordOf<Root>()),
  issues: z.array(recordOf<Issue>()),
  /** The account's operations that these records include. */
  included: z.array(idSchema),
})

/** Why a stream has no page: its history differs, the server lacks it, or it is no longer this account's to see. */
const lapseSchema = z.object({
  streamId: idSchema,
  status: z.enum(['forked', 'unknown', 'removed', 'deleted']),
})

/** Streams with nothing new are left out. */
export const pullResponseSchema = z.object({
  streams: z.array(z.discriminatedUnion('status', [pageSchema, lapseSchema])),
  more: z.boolean(),
  now: timeSchema,
})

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
