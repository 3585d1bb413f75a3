import type { Issue } from '../model/issue.ts'
import { isNameOnly, namedPerson, type PersonId, personName, roleOf } from '../model/person.ts'
import type { Summary } from '../model/summary.ts'
import type { Tracker } from '../model/tracker.ts'

/** The mover is the local person in a tracker that lives on the device, and their account in any other. */
type End = { tracker: Tracker; actorId: PersonId }

export type Move = {
  issue: Issue
  from: End & { summaries: readonly Summary[] }
  to: End & { issueId: string; number: number }
  at: number
  newId(): string
}

export const ownsDestination = ({ to }: Move) => roleOf(to.tracker.members, to.actorId) === 'owner'

/** Whoever is not a member of the destination is only a name there. */
export function personThere({ from, to }: Move, person: PersonId): PersonId {
  if (person === from.actorId) return to.actorId
  if (isNameOnly(person) || roleOf(to.tracker.members, person)) return person
  return namedPerson(personName(from.tracker.members, person))
}
