import type { Doc } from '../model/doc.ts'
import type { Issue } from '../model/issue.ts'
import { isNameOnly, namedPerson, type PersonId, personName } from '../model/person.ts'
import type { Term } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Operation } from '../operations/operation.ts'
import { currentTermId } from '../operations/terms.ts'
import { termKinds, termsOf } from '../operations/tracker/term-kinds.ts'
import { importArgs } from './import-args.ts'

/** A tracker, and the account that has it on this device. */
type End = { tracker: Tracker; accountId: PersonId }

/**
 * Puts the records and operations of a lost tracker into the terms of the tracker that carries it on. The old account
 * becomes the new one, other people who are not members there become names, and replaced terms become their successors.
 */
export function translateCopy(from: End, to: End) {
  const terms = termKinds.flatMap((kind): Term[] => termsOf(from.tracker, kind))
  const termId = (id: string) => currentTermId(terms, id)
  const isIn = ({ tracker }: End, id: string) => tracker.members.some((member) => member.id === id)

  function personId(id: PersonId) {
    if (id === from.accountId) return to.accountId
    return isNameOnly(id) || isIn(to, id) ? id : namedPerson(personName(from.tracker.members, id))
  }

  function anyId(text: string) {
    if (text === from.tracker.id) return to.tracker.id
    return isIn(from, text) ? personId(text) : termId(text)
  }

  function settings(tracker: Tracker): Tracker {
    const isUnreplaced = (item: unknown) => !(item as Partial<Term>).replacedBy
    const lists = Object.entries(tracker).flatMap(([key, value]) =>
      Array.isArray(value) ? [[key, value.filter(isUnreplaced)]] : [],
    )
    return { ...tracker, ...Object.fromEntries(lists), id: to.tracker.id }
  }

  const issue = (original: Issue): Issue =>
    original.purged ? original : ({ ...original, ...importArgs(original, { personId, termId }) } as Issue)

  return {
    issue,
    doc: (doc: Doc): Doc =>
      doc.kind === 'issue' ? issue(doc) : doc.kind === 'tracker' ? settings(doc) : doc,
    operation: (operation: Operation): Operation =>
      JSON.parse(JSON.stringify(operation), (_, value) => (typeof value === 'string' ? anyId(value) : value)),
  }
}
