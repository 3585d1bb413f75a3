import * as z from 'zod/mini'
import { idSchema, timeSchema } from '../model/fields.ts'

/** The envelope, which every version of Cairn can read whether or not it knows the name (sync rules 3 and 14). */
export const operationSchema = z.object({
  id: idSchema,
  name: z.string().check(z.maxLength(100)),
  /** The tracker, or the account for what is private to it. */
  streamId: idSchema,
  /** The one record that it writes: an issue, or with the stream's own id, its root. */
  targetId: idSchema,
  /** When it was written. For display only: the server alone orders. */
  at: timeSchema,
  args: z.unknown(),
})

export type Operation = z.infer<typeof operationSchema>
