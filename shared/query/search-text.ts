import { type Issue, liveComments } from '../model/issue.ts'
import { fold } from '../text/fold.ts'
import type { TextTerm } from './text-terms.ts'

/** An issue's long text, folded. */
export type SearchableText = { body: string; comments: string }

/** No stored text holds NUL (sync rule 15), so a phrase cannot match across two comments. */
const BETWEEN_COMMENTS = '\0'

export const searchableText = (issue: Issue): SearchableText => ({
  body: fold(issue.body),
  comments: liveComments(issue)
    .map((comment) => fold(comment.body))
    .join(BETWEEN_COMMENTS),
})

export const containsTerm = ({ body, comments }: SearchableText, { needle, inBody, inComments }: TextTerm) =>
  (inBody && body.includes(needle)) || (inComments && comments.includes(needle))
