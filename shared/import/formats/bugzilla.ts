import * as z from 'zod/mini'
import { mapProse } from '../../markdown/map-prose.ts'
import { checkRecord, sourceNumberSchema, sourceTimeSchema } from '../check-record.ts'
import { ImportError } from '../import-error.ts'
import type { JsonFormat, SourceRecord } from '../neutral.ts'
import { jsonRow } from '../table/json-row.ts'
import type { TableFormat, Target } from '../table/table.ts'
import { vocabulary } from '../values/vocabulary.ts'
import { escapeMarkdown } from './escape-markdown.ts'

const targets = vocabulary<Target>({
  blocks: 'blocked',
  assignees: 'assigned_to_realname, Assignee Real Name',
  author: 'reporter_realname, Reporter Real Name',
})

const NAMES: Record<string, string> = {
  bug_severity: 'severity',
  op_sys: 'OS',
  rep_platform: 'platform',
  status_whiteboard: 'whiteboard',
}

const rows: TableFormat = {
  tool: 'bugzilla',
  name: 'Bugzilla CSV',
  targetOf: ({ name, values }) => (values.every((value) => value === 'unspecified') ? 'skip' : targets(name)),
  hasStableNumbers: true,
  fieldName(header) {
    const words = (Object.hasOwn(NAMES, header) ? String(NAMES[header]) : header)
      .replace(/^cf_(?=.)/, '')
      .replaceAll('_', ' ')
    return words.trim().replace(/^./, (first) => first.toUpperCase()) || header
  },
}

export const bugzillaCsv: TableFormat = {
  ...rows,
  recognises: (has) =>
    has('Bug ID') &&
    (has('short_desc, short_short_desc') || (has('Resolution') && has('Product, Component'))),
}

const optionalText = z.nullish(z.string())
const userSchema = z.nullish(z.object({ name: optionalText, real_name: optionalText }))
const commentsSchema = z.array(
  z.object({
    id: z.nullish(z.union([z.number(), z.string()])),
    count: z.nullish(z.coerce.number()),
    text: optionalText,
    is_markdown: z.nullish(z.union([z.boolean(), z.number()])),
    creator: optionalText,
    author: optionalText,
    creation_time: sourceTimeSchema,
    time: sourceTimeSchema,
  }),
)
const bugSchema = z.looseObject({
  id: sourceNumberSchema,
  summary: z.nullable(z.string()),
  is_open: z.nullish(z.boolean()),
  creator_detail: userSchema,
  assigned_to_detail: userSchema,
  cc_detail: z.nullish(z.array(userSchema)),
  comments: z.nullish(commentsSchema),
})
const bugsSchema = z.object({ bugs: z.array(bugSchema) })
const discussionsSchema = z.object({ bugs: z.record(z.string(), z.object({ comments: commentsSchema })) })

const KEPT =
  `status resolution priority severity type product component version platform op_sys keywords whiteboard url alias
  see_also qa_contact target_milestone deadline creation_time last_change_time blocks depends_on dupe_of`.split(
    /\s+/,
  )

/** What `/rest/bug` and `/rest/bug/ID/comment` answer, or the bugs of such an answer by themselves. */
export const bugzillaJson: JsonFormat = {
  ...rows,
  name: 'Bugzilla JSON',
  withoutComments:
    'Bugzilla keeps each description with the comments, and these files have none. Add the file of comments now: a later import adds no descriptions.',
  rows: {
    ...rows,
    hasSingleValues: true,
    targetOf: (column) => (column.key === 'cflastresolved' ? 'closed' : rows.targetOf?.(column)),
  },
  recognises: (value) =>
    'bugs' in value || ('summary' in value && ('is_open' in value || 'creation_time' in value)),
  read(value) {
    if ('error' in value && 'message' in value)
      throw new ImportError(`is an error that Bugzilla sent in place of bugs: “${value.message}”.`)
    if (!('bugs' in value)) return readBug(checkRecord(bugSchema, value))
    if (Array.isArray(value.bugs)) return checkRecord(bugsSchema, value).bugs.flatMap(readBug)
    return Object.entries(checkRecord(discussionsSchema, value).bugs).flatMap(([id, { comments }]) =>
      readComments(id, comments),
    )
  },
}

function readBug(bug: z.infer<typeof bugSchema>): SourceRecord[] {
  const members = {
    id: bug.id,
    summary: bug.summary,
    description:
      typeof bug.description === 'string' && !bug.comments?.[0]?.is_markdown
        ? escapeMarkdown(bug.description)
        : bug.description,
    state: typeof bug.is_open === 'boolean' ? (bug.is_open ? 'open' : 'closed') : undefined,
    creator: bug.creator_detail?.real_name || bug.creator,
    assigned_to: /^nobody@/.test(String(bug.assigned_to))
      ? undefined
      : bug.assigned_to_detail?.real_name || bug.assigned_to,
    ...Object.fromEntries(
      [
        ...KEPT,
        ...Object.keys(bug)
          .filter((name) => name.startsWith('cf_'))
          .sort(),
      ].map((name) => [name, bug[name]]),
    ),
  }
  const people = [bug.creator_detail, bug.assigned_to_detail, ...(bug.cc_detail ?? [])].flatMap(
    (user): SourceRecord[] =>
      user?.name && user.real_name ? [{ type: 'person', login: user.name, name: user.real_name }] : [],
  )
  return [jsonRow(`bug ${bug.id}`, members), ...people, ...readComments(bug.id, bug.comments ?? [])]
}

/** A bug's first comment is its description. Old versions do not count comments, but send them in order. */
const readComments = (bugId: string | number, comments: z.infer<typeof commentsSchema>) =>
  comments.map(
    ({ id, count, text, is_markdown, creator, author, creation_time, time }, index): SourceRecord => ({
      type: 'comment',
      issueKey: `#${bugId}`,
      isDescription: (count ?? index) === 0,
      comment: {
        key: String(id ?? count ?? index),
        author: creator ?? author ?? undefined,
        body: (is_markdown ? withFootnotes : escapeMarkdown)(text ?? ''),
        createdAt: creation_time ?? time,
      },
    }),
  )

/** People cite with "[1]: address" lines, which Markdown would take for definitions and hide. */
const withFootnotes = (text: string) =>
  mapProse(text, (prose) => prose.replace(/^( {0,3})(?=\[[^\]\n]{1,100}\]:)/gm, '$1\\'))
