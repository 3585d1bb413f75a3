import * as z from 'zod/mini'
import { idSchema, timeSchema } from '../model/fields.ts'
import { ROLES } from '../model/person.ts'

const role = z.enum(ROLES)
export const emailSchema = z.email('Expected an email address.').check(z.maxLength(254))

export const newInvitationSchema = z.object({
  role,
  days: z._default(z.int().check(z.gte(1), z.lte(90)), 7),
  /** The link is also sent here, if the server sends email. */
  email: z.optional(emailSchema),
})

const invitationSchema = z.object({
  id: idSchema,
  role,
  email: z.nullable(z.string()),
  createdBy: idSchema,
  expiresAt: timeSchema,
  uses: z.int(),
})

export const invitationListSchema = z.object({ items: z.array(invitationSchema) })

/** The server keeps only a hash of the token, so this is the one time that it is shown. */
export const createdInvitationSchema = z.extend(invitationSchema, { token: z.string(), emailed: z.boolean() })

export const invitationPreviewSchema = z.object({ trackerName: z.string(), invitedBy: z.string(), role })

export const joinedSchema = z.object({ trackerId: idSchema })

export const joinPath = (token: string) => `/join/${token}`

export type Invitation = z.infer<typeof invitationSchema>
