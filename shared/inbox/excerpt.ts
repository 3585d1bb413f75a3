import { withoutMarks } from '../markdown/without-marks.ts'
import type { Issue } from '../model/issue.ts'
import { deedsOfOthers } from '../model/news.ts'
import type { PersonId } from '../model/person.ts'

const READ_CHARS = 1000
const SHOWN_CHARS = 240
const QUOTED_LINE = /^ {0,3}>.*$/gm

/** The start of what the newest deed of others said, as one plain line. Empty if it said nothing. */
export function excerptOf(issue: Issue, reader: PersonId): string {
  const deed = deedsOfOthers(issue, reader).at(-1)
  const said = deed?.type === 'commented' ? deed.comment : deed?.type === 'opened' ? issue : undefined
  if (!said || said.deletedAt) return ''
  const plain = withoutMarks(said.body.slice(0, READ_CHARS).replace(QUOTED_LINE, ''))
  return [...plain.replace(/\s+/g, ' ').trim()].slice(0, SHOWN_CHARS).join('')
}
