import { peopleOn } from '../model/people-on.ts'
import { handleOf, handlesOf, isNameOnly, type PersonId, personName } from '../model/person.ts'
import type { Summary } from '../model/summary.ts'
import { remembered } from '../model/summary-list.ts'
import { findTerm, liveTerms, type Term, termsCalled } from '../model/term.ts'
import { fold } from '../text/fold.ts'
import type { Name, PersonRole, TermKind } from './query.ts'
import type { QueryContext } from './query-context.ts'
import type { RowTest } from './row.ts'

/** While a name is being typed and equals none, it stands for all that it begins. */
function complete({ text, unfinished }: Name, known: () => string[]): Set<string> {
  const names = unfinished ? known() : []
  return new Set(names.includes(text) ? [text] : [text, ...names.filter((name) => name.startsWith(text))])
}

/** The ids of the terms that pass, and of those that they replaced. */
export function termIds<T extends Term>(terms: readonly T[], passes: (term: T) => boolean): Set<string> {
  const today = (term: T) => (term.replacedBy ? findTerm(terms, term.id) : term)
  return new Set(terms.filter((term) => passes(today(term) ?? term)).map((term) => term.id))
}

export function idsNamed(terms: readonly Term[], name: Name): Set<string> {
  const nameOf = (term: Term) => fold(term.name).trim()
  const names = complete(name, () => liveTerms(terms).map(nameOf))
  const called = new Set(termsCalled(terms, (each) => names.has(fold(each).trim())))
  return termIds(terms, (term) => called.has(term))
}

export function matchTerm(kind: TermKind, name: Name, { tracker }: QueryContext): RowTest {
  const terms: Term[] = { status: tracker.statuses, label: tracker.labels, milestone: tracker.milestones }[
    kind
  ]
  const ids = idsNamed(terms, name)
  const isNamed = (id: string | null) => id !== null && ids.has(id)
  if (kind === 'label') return ({ summary }) => summary.labelIds.some(isNamed)
  return kind === 'status'
    ? ({ summary }) => isNamed(summary.statusId)
    : ({ summary }) => isNamed(summary.milestoneId)
}

export function matchPerson(
  role: PersonRole,
  name: Name,
  context: QueryContext,
  summaries: readonly Summary[],
): RowTest {
  const { members } = context.tracker
  const handleFor = (person: PersonId) => handleOf(personName(members, person))
  const isMe = name.text === '@me' || (name.unfinished && name.text === '@m')
  const typed = { ...name, text: handleOf(name.text.replace(/^@/, '')) }
  const handles = isMe
    ? new Set([handleFor(context.me)])
    : complete(typed, () => [...members.map((member) => handleOf(member.name)), ...handlesIn(summaries)])

  const verdicts = new Map<PersonId, boolean>()
  const isNamed = (person: PersonId) => {
    if (isMe) return person === context.me
    const verdict = verdicts.get(person)
    if (verdict !== undefined) return verdict
    const named = handles.has(handleFor(person))
    verdicts.set(person, named)
    return named
  }
  const mentionedAs = new Set([
    ...handles,
    ...members.flatMap(({ id }) => (isNamed(id) ? handlesOf(members, id) : [])),
  ])
  const isMentioned = (handle: string) => mentionedAs.has(handle)

  const author: RowTest = ({ summary }) => isNamed(summary.author)
  const assignee: RowTest = ({ summary }) => summary.assignees.some(isNamed)
  const commenter: RowTest = ({ summary }) => summary.commenters.some(isNamed)
  const mentions: RowTest = ({ summary }) => summary.mentions.some(isMentioned)
  const involves: RowTest = (row) => author(row) || assignee(row) || commenter(row) || mentions(row)
  return { author, assignee, commenter, mentions, involves }[role]
}

const handlesIn = remembered((summaries) =>
  peopleOn(summaries)
    .everyone.filter(isNameOnly)
    .map((person) => handleOf(personName([], person))),
)
