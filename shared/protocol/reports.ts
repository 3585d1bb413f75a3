import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import { atMost, idSchema, timeSchema } from '../model/fields.ts'
import { emailSchema } from './invitations.ts'

const text = z.string().check(z.regex(/\S/, 'Please say what happened.'), atMost('This', LIMITS.reportChars))

/** The server had this once, and its sender has found it missing. Nobody is emailed about it again. */
const isRepeat = z.optional(z.boolean())

export const newReportSchema = z.object({
  /** Made at random by the reporter's browser. It is their private link, and makes sending twice harmless. */
  token: idSchema,
  text,
  name: z.optional(z.string().check(atMost('A name', LIMITS.nameChars))),
  email: z.optional(emailSchema),
  /** A PNG, JPEG, GIF or WebP file, in base 64. */
  screenshot: z.optional(z.string()),
  /** A honeypot: the form hides it from people. */
  website: z.optional(z.string()),
  isRepeat,
})

export const newAnswerSchema = z.object({ id: idSchema, text, isRepeat })

export const formSchema = z.object({ trackerName: z.string(), sendsEmail: z.boolean() })

/** All that a reporter can see. Their own report is the first message. */
export const reportViewSchema = z.object({
  trackerName: z.string(),
  status: z.enum(['received', 'accepted', 'started', 'done', 'closed']),
  messages: z.array(
    z.object({
      id: idSchema,
      from: z.enum(['you', 'team']),
      name: z.string(),
      text: z.string(),
      at: timeSchema,
    }),
  ),
})

/** `answerId` is the answer's id among the messages, unless the team has removed it. Older servers do not give it. */
export const answerReceiptSchema = z.object({ ...reportViewSchema.shape, answerId: z.optional(idSchema) })

export const formPath = (trackerId: string) => `/report/${trackerId}`
export const reportPath = (token: string) => `/report/status/${token}`

export type NewReport = z.infer<typeof newReportSchema>
export type ReportView = z.infer<typeof reportViewSchema>
