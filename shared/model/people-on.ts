import type { PersonId } from './person.ts'
import { partsOf, remembered } from './summary-list.ts'

const inPart = remembered((part) => {
  const assignees = new Set<PersonId>()
  const writers = new Set<PersonId>()
  for (const summary of part) {
    for (const person of summary.assignees) assignees.add(person)
    writers.add(summary.author)
    for (const person of summary.commenters) writers.add(person)
  }
  return { assignees: [...assignees], writers: [...writers] }
})

/** Who appears on these issues: assignees first, and by their newest. Those with no account are listed nowhere else. */
export const peopleOn = remembered((summaries) => {
  const parts = partsOf(summaries).map(inPart)
  const people = new Set(parts.flatMap(({ assignees }) => assignees))
  const assignees = [...people]
  for (const { writers } of parts) for (const person of writers) people.add(person)
  return { assignees, everyone: [...people] }
})
