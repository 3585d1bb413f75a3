import * as z from 'zod/mini'
import { checkRecord, sourceTimeSchema } from '../check-record.ts'
import type { JsonFormat } from '../neutral.ts'
import { commonSchema, GITHUB, loginOf, optionalText, toComment, toRecord, userSchema } from './parts.ts'

const written = { author: userSchema, createdAt: sourceTimeSchema }

const issueSchema = z.extend(commonSchema, {
  ...written,
  closed: z.nullish(z.boolean()),
  stateReason: optionalText,
  updatedAt: sourceTimeSchema,
  closedAt: sourceTimeSchema,
  comments: z.nullish(
    z.array(z.object({ ...written, id: optionalText, url: optionalText, body: optionalText })),
  ),
})

/** What `gh issue list --json` writes. It holds only the members that were asked for. */
export const githubCli: JsonFormat = {
  ...GITHUB,
  name: 'GitHub CLI',
  recognises: (value) => 'number' in value && 'title' in value,
  read(value) {
    const issue = checkRecord(issueSchema, value)
    const { author, createdAt, updatedAt, closedAt } = issue
    // A comment's address ends in the id that the REST API gives it.
    const comments = (issue.comments ?? []).map(({ id, url, author, body, createdAt }) =>
      toComment(url?.split('#issuecomment-')[1] ?? id, {
        author: loginOf(author),
        body: body ?? '',
        createdAt,
      }),
    )
    const state = issue.state ?? (issue.closed ? 'closed' : undefined)
    const details = { author: loginOf(author), createdAt, updatedAt, closedAt, comments }
    return [toRecord({ ...issue, state }, { ...details, reason: issue.stateReason, isPull: false })]
  },
}
