import { LIMITS } from '../limits.ts'
import { counted } from './counted.ts'
import type { SourceComment, SourceIssue } from './neutral.ts'

export const UNTITLED = 'Untitled'

/** Rearranges text that is over Cairn's limits so that all of it is kept, and says where it did. */
export function fitIssues(issues: SourceIssue[]): { issues: SourceIssue[]; warnings: string[] } {
  const changed = new Map<string, Set<number>>()
  const fitted = issues.map((issue) =>
    fitIssue(issue, (change) => changed.set(change, (changed.get(change) ?? new Set()).add(issue.number))),
  )
  const warnings = Array.from(changed, ([change, numbers]) => {
    const examples = [...numbers].slice(0, 3).map((number) => `#${number}`)
    return `In ${counted(numbers.size, 'issue')} (${examples.join(', ')}${numbers.size > 3 ? ', …' : ''}), ${change}.`
  })
  return { issues: fitted, warnings }
}

const over = (chars: number) => `over ${counted(chars, 'character')}`

const fitsIn = (text: string, chars: number) => text !== '' && text === text.trim() && text.length <= chars

const fits = ({ title, body, comments, labels, milestone }: SourceIssue) =>
  fitsIn(title, LIMITS.titleChars) &&
  [{ body }, ...comments].every(({ body }) => body.length <= LIMITS.textChars) &&
  labels.concat(milestone ?? []).every(({ name }) => fitsIn(name, LIMITS.nameChars))

function fitIssue(issue: SourceIssue, note: (change: string) => void): SourceIssue {
  if (fits(issue)) return issue
  const split = (text: string) => {
    const parts = splitText(text, LIMITS.textChars)
    if (parts.length > 1) note(`a text ${over(LIMITS.textChars)} continues in further comments`)
    return parts
  }
  const fitTerm = <T extends { name: string; description?: string }>(term: T): T[] => {
    const name = term.name.trim()
    if (name.length <= LIMITS.nameChars) return name ? [{ ...term, name }] : []
    note(
      `a label or milestone name ${over(LIMITS.nameChars)} is shortened, and kept whole in its description`,
    )
    return [
      { ...term, name: shorten(name, LIMITS.nameChars), description: paragraphs(name, term.description) },
    ]
  }

  const title = issue.title.trim()
  const isLong = title.length > LIMITS.titleChars
  if (isLong) note(`a title ${over(LIMITS.titleChars)} is shortened, and kept whole in the description`)
  if (!title) note('the title is empty and becomes “Untitled”')

  const [body = '', ...overflow] = split(isLong ? paragraphs(title, issue.body) : issue.body)
  const { author, createdAt } = issue
  const comments: SourceComment[] = [
    ...overflow.map((part, index) => ({
      key: `description part ${index + 2}`,
      author,
      createdAt,
      body: part,
    })),
    ...issue.comments.flatMap((comment) =>
      split(comment.body).map((part, index) => ({
        ...comment,
        key: index === 0 ? comment.key : `${comment.key} part ${index + 1}`,
        body: part,
      })),
    ),
  ]
  return {
    ...issue,
    title: isLong ? shorten(title, LIMITS.titleChars) : title || UNTITLED,
    body,
    comments,
    labels: issue.labels.flatMap(fitTerm),
    milestone: issue.milestone && fitTerm(issue.milestone)[0],
  }
}

const paragraphs = (first: string, second?: string) => (second ? `${first}\n\n${second}` : first)

/** The longest start that fits and does not end in half of a surrogate pair. */
const startOf = (text: string, chars: number) =>
  text.slice(0, (text.codePointAt(chars - 1) ?? 0) > 0xffff ? chars - 1 : chars)

const shorten = (text: string, chars: number) => `${startOf(text, chars - 1)}…`

/** Breaks after a line where there is one in the second half of a part. */
function splitText(text: string, chars: number): string[] {
  const parts: string[] = []
  let rest = text
  while (rest.length > chars) {
    const start = startOf(rest, chars)
    const lineEnd = start.lastIndexOf('\n') + 1
    const part = lineEnd > chars / 2 ? start.slice(0, lineEnd) : start
    parts.push(part)
    rest = rest.slice(part.length)
  }
  return [...parts, rest]
}
