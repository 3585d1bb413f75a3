import * as z from 'zod/mini'
import { nameSchema, textSchema } from '../../model/fields.ts'
import { sourceNumberSchema, sourceTimeSchema } from '../check-record.ts'
import type { Format, SourceComment, SourceIssue, SourceLabel, SourceRecord } from '../neutral.ts'

const ADDRESS = /\/([^/]+\/[^/]+)\/(issues|pulls?)\/(\d+)\/?$/

export const GITHUB: Omit<Format, 'name'> = { tool: 'github', looseKey: (key) => key.replace(/^[^/]*\//, '') }

export const optionalText = z.nullish(z.string())
export const addressSchema = z.string().check(z.maxLength(400))
export const userSchema = z.nullish(z.object({ login: z.nullish(z.union([z.literal(''), nameSchema])) }))

const labelSchema = z.union([
  z.string(),
  z.object({ name: z.string(), color: optionalText, description: z.nullish(textSchema) }),
])

const milestoneSchema = z.object({
  title: z.string(),
  description: z.nullish(textSchema),
  state: optionalText,
  due_on: sourceTimeSchema,
  dueOn: sourceTimeSchema,
})

/** The members that the REST API and the `gh` command spell alike. */
export const commonSchema = z.object({
  url: z.nullish(addressSchema),
  number: sourceNumberSchema,
  title: z.pipe(
    z.nullable(z.string()),
    z.transform((title) => title ?? ''),
  ),
  body: optionalText,
  state: z.nullish(z.string().check(z.regex(/^(open|closed|merged)$/i, 'Expected “open” or “closed”'))),
  labels: z.nullish(z.array(labelSchema).check(z.maxLength(200))),
  assignees: z.nullish(z.array(userSchema).check(z.maxLength(200))),
  milestone: z.nullish(milestoneSchema),
})

/** The API's address of an issue and its page give the same key. */
export function readAddress(url: string | null | undefined) {
  const [, project, kind, number] = ADDRESS.exec(url ?? '') ?? []
  return project
    ? { project, key: `${project.toLowerCase()}#${number}`, isPull: kind !== 'issues' }
    : undefined
}

export const loginOf = (user: z.infer<typeof userSchema>) => user?.login || undefined

type Details = Pick<
  SourceIssue,
  'author' | 'createdAt' | 'updatedAt' | 'closedAt' | 'comments' | 'commentCount'
> & {
  reason?: string | null
  isPull: boolean
}

export function toRecord(
  common: z.infer<typeof commonSchema>,
  { reason, isPull, ...details }: Details,
): SourceRecord {
  const { url, number, title, milestone } = common
  const address = readAddress(url)
  // Without an address, the number alone would confuse the issues of two repositories.
  const key = address?.key ?? `#${number} ${details.createdAt ?? title.slice(0, 400)}`
  if (isPull || address?.isPull) return { type: 'other', key, noun: 'pull request' }

  const isClosed = common.state ? common.state.toLowerCase() !== 'open' : details.closedAt !== undefined
  const wasDropped = /^(not_planned|duplicate)$/i.test(reason ?? '')
  // Spelled out, because an object made by spreading takes several times the memory.
  const issue: SourceIssue = {
    author: details.author,
    createdAt: details.createdAt,
    updatedAt: details.updatedAt,
    closedAt: details.closedAt,
    comments: details.comments,
    commentCount: details.commentCount,
    key,
    project: address?.project,
    url:
      address && url?.startsWith('https://')
        ? url.replace('//api.github.com/repos/', '//github.com/')
        : undefined,
    number,
    title,
    body: common.body ?? '',
    status: isClosed ? (wasDropped ? 'cancelled' : 'done') : 'todo',
    assignees: (common.assignees ?? []).flatMap((user) => loginOf(user) ?? []),
    labels: (common.labels ?? []).map(toLabel),
    milestone: milestone
      ? {
          name: milestone.title,
          description: milestone.description || undefined,
          dueAt: milestone.due_on ?? milestone.dueOn,
          closed: milestone.state === 'closed' || undefined,
        }
      : undefined,
  }
  return { type: 'issue', issue }
}

function toLabel(label: z.infer<typeof labelSchema>): SourceLabel {
  if (typeof label === 'string') return { name: label }
  const hex = /^#?([0-9a-f]{6})$/.exec(label.color?.toLowerCase() ?? '')?.[1]
  return { name: label.name, color: hex && `#${hex}`, description: label.description || undefined }
}

export const toComment = (
  id: string | number | null | undefined,
  comment: Omit<SourceComment, 'key'>,
): SourceComment => ({
  ...comment,
  key: String(id ?? `${comment.author} ${comment.createdAt} ${comment.body}`),
})
