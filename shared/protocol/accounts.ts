import * as z from 'zod/mini'
import { idSchema, timeSchema } from '../model/fields.ts'

export const ACCOUNT_ROUTES = {
  options: '/api/auth/options',
  state: '/api/auth/account-state',
  account: '/api/v1/account',
  lostTrackers: '/api/v1/account/lost-trackers',
} as const

export const PASSWORD_CHARS = { min: 8, max: 128 } as const

const providerSchema = z.object({ id: z.string(), name: z.string() })

/** What anyone may know about getting in to this server. */
export const signInOptionsSchema = z.object({
  providers: z.array(providerSchema),
  sendsEmail: z.boolean(),
  /** False for the first account, and in a browser that has opened a valid invitation. */
  needsInvitation: z.boolean(),
})

/** What has become of the account that a device shows, whose session the server refuses. */
export const accountStateSchema = z.object({
  state: z.enum([
    // Only the session has ended.
    'exists',
    // Its owner deleted it.
    'deleted',
    // A restore lost it, and this browser can make it again under the same id.
    'lost',
    // A restore lost it, and another account has its address now.
    'replaced',
    // The server does not have it, and this browser cannot prove that it ever did.
    'unknown',
  ]),
})

/** Where a tracker that a device has lost touch with is now: under its own id, or that of an uploaded copy. */
export const whereaboutsSchema = z.object({
  trackerId: idSchema,
  access: z.enum(['absent', 'member', 'needs-invitation', 'erased']),
})

/** A session is named by its id. Its token stays in a cookie that no script can read. */
const deviceSessionSchema = z.object({
  id: idSchema,
  userAgent: z.string(),
  createdAt: timeSchema,
  isCurrent: z.boolean(),
})

export const accountDetailsSchema = z.object({
  hasPassword: z.boolean(),
  providerIds: z.array(z.string()),
  sessions: z.array(deviceSessionSchema),
})

export const deleteAccountSchema = z.object({ password: z.optional(z.string()) })

/** better-auth's answer when it has nothing to say but that it worked. */
export const statusSchema = z.object({ status: z.literal(true) })

/** The answer of a route that deletes something. */
export const deletedSchema = z.object({ id: z.string() })

export type Provider = z.infer<typeof providerSchema>
export type SignInOptions = z.infer<typeof signInOptionsSchema>
export type DeviceSession = z.infer<typeof deviceSessionSchema>
export type AccountDetails = z.infer<typeof accountDetailsSchema>
export type AccountState = z.infer<typeof accountStateSchema>['state']
export type Whereabouts = z.infer<typeof whereaboutsSchema>
