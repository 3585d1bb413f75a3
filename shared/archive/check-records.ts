import { titleSchema } from '../model/fields.ts'
import type { Issue } from '../model/issue.ts'
import { findTerm, liveTerms, type Term } from '../model/term.ts'
import { isClosed, type Tracker } from '../model/tracker.ts'
import { fieldValues } from '../operations/field-value.ts'
import { Problem, Refusal } from '../operations/problem.ts'
import { TERM_KINDS, termKinds, termsOf } from '../operations/tracker/term-kinds.ts'
import { damaged } from './read-lines.ts'

/** A term that was refused during the export is gone from later settings, while issues from before still use it. */
export function withEarlierTerms(tracker: Tracker, earlier: Tracker | undefined): Tracker {
  if (!earlier) return tracker
  const lists = termKinds.map((kind) => {
    const ids = new Set(termsOf(tracker, kind).map(({ id }) => id))
    const gone = termsOf(earlier, kind).filter(({ id }) => !ids.has(id))
    return [TERM_KINDS[kind].list, [...termsOf(tracker, kind), ...gone]]
  })
  return { ...tracker, ...Object.fromEntries(lists) }
}

/** What a schema cannot tell, and would stop an import half way. */
export function checkSettings(tracker: Tracker, line: number): Tracker {
  for (const kind of termKinds) {
    const terms = new Map<string, Term>(termsOf(tracker, kind).map((term) => [term.id, term]))
    if (terms.size < termsOf(tracker, kind).length) throw damaged(line, `It lists one ${kind} twice.`)
    const lost = [...terms.values()].find((term) => !hasSuccessor(term, terms))
    if (lost) throw damaged(line, `The ${kind} “${lost.name}” is replaced by one that is not there.`)
  }
  const stray = tracker.choices.find(({ fieldId }) => !findTerm(tracker.fields, fieldId))
  if (stray) throw damaged(line, `The choice “${stray.name}” belongs to a field that is not there.`)
  const statuses = liveTerms(tracker.statuses)
  if (!statuses.some(isClosed) || statuses.every(isClosed))
    throw damaged(line, 'A tracker needs an open status and a closed one.')
  return tracker
}

function hasSuccessor(first: Term, terms: ReadonlyMap<string, Term>) {
  let term: Term | undefined = first
  for (let steps = 0; term?.replacedBy && steps < terms.size; steps++) term = terms.get(term.replacedBy)
  return term !== undefined && !term.replacedBy
}

export function checkIssue(issue: Issue, tracker: Tracker, line: number) {
  if (issue.purged) return
  const named = [
    ['status', issue.statusId] as const,
    ...issue.labelIds.map((id) => ['label', id] as const),
    ...(issue.milestoneId ? [['milestone', issue.milestoneId] as const] : []),
  ]
  const [unknown] = named.find(([kind, id]) => !findTerm<Term>(termsOf(tracker, kind), id)) ?? []
  const cause =
    titleSchema.safeParse(issue.title).error?.issues[0]?.message ??
    (unknown ? `It has a ${unknown} that the settings lack.` : problemWithFields(issue, tracker))
  if (cause) throw damaged(line, `Issue #${issue.number}: ${cause}`)
}

function problemWithFields({ fields = {} }: Issue, tracker: Tracker) {
  try {
    fieldValues(tracker, fields)
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    return error instanceof Refusal ? error.message : 'It has a field or a choice that the settings lack.'
  }
}
