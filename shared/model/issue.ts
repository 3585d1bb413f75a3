import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import type { FieldValues } from './custom-field.ts'
import { idSchema, nameSchema, textSchema, timeSchema } from './fields.ts'
import type { Conflict, HistoryEntry } from './history.ts'
import type { Link } from './link.ts'
import { type PersonId, personIdSchema } from './person.ts'

/** From lowest to highest. */
export const PRIORITIES = ['none', 'low', 'medium', 'high', 'urgent'] as const
export type Priority = (typeof PRIORITIES)[number]
export const prioritySchema = z.enum(PRIORITIES)

export const commentSchema = z.strictObject({
  id: idSchema,
  author: personIdSchema,
  body: textSchema,
  createdAt: timeSchema,
  editedAt: z.optional(timeSchema),
  deletedAt: z.optional(timeSchema),
  /** The text is erased for good; what remains blocks operations that would bring it back. */
  purged: z.optional(z.literal(true)),
  /** The author and dates are an import's word. They grant no rights. */
  imported: z.optional(z.literal(true)),
  /** It is addressed to the issue's reporter, or comes from them. Reporters see no other comments. */
  reporter: z.optional(z.enum(['to', 'from'])),
})

export type Comment = z.infer<typeof commentSchema>

/** Where an imported issue came from: the tool, its key there, and its address if the file gave one. */
export const sourceSchema = z.strictObject({
  tool: z.string().check(z.maxLength(100)),
  key: z.string().check(z.maxLength(500)),
  url: z.optional(z.string().check(z.maxLength(2000))),
})

/** The file itself is kept on the server, apart from the issue. */
export const attachmentSchema = z.strictObject({
  id: idSchema,
  name: nameSchema,
  type: z.string().check(z.maxLength(200)),
  bytes: z.int().check(z.gte(0), z.lte(LIMITS.attachmentBytes, 'An attachment can hold at most 25 MB.')),
  removed: z.optional(z.literal(true)),
})

export type Attachment = z.infer<typeof attachmentSchema>

/** Marks an issue that came through the public form. The reporter's address stays on the server (sync rule 13). */
export const reportSchema = z.strictObject({ accepted: z.boolean() })

/** Where an issue went. What stays behind is in the trash, and leads there. */
export const movedToSchema = z.strictObject({
  trackerId: idSchema,
  issueId: idSchema,
  /** How many comments and edits the copy was made from. Any more are only on the original. */
  changeCount: z.optional(z.int()),
})

/** One record holds an issue with its whole discussion, because IndexedDB charges by the record. */
export type Issue = {
  kind: 'issue'
  format: 1
  id: string
  number: number
  title: string
  body: string
  statusId: string
  priority: Priority
  labelIds: string[]
  assignees: PersonId[]
  milestoneId: string | null
  dueOn: string | null
  author: PersonId
  createdAt: number
  updatedAt: number
  closedAt: number | null
  deletedAt: number | null
  comments: Comment[]
  history: HistoryEntry[]
  conflicts: Conflict[]
  parentId?: string | null
  links?: Link[]
  fields?: FieldValues
  /** Its place on the board, highest first. Until it has been dragged, its number serves. */
  rank?: number
  movedTo?: z.infer<typeof movedToSchema>
  source?: z.infer<typeof sourceSchema>
  attachments?: Attachment[]
  report?: z.infer<typeof reportSchema>
  purged?: true
}

export const liveComments = (issue: Issue) => issue.comments.filter((comment) => !comment.deletedAt)
