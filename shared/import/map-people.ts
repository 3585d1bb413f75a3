import { groupBy } from '../group-by.ts'
import type { Member } from '../model/person.ts'
import { fold } from '../text/fold.ts'
import type { ImportPerson, SourceIssue } from './neutral.ts'
import type { ImportOptions } from './options.ts'

/** The files' people, the most active first. Unless told otherwise, each is the one member of that name, if any. */
export function mapPeople(issues: SourceIssue[], members: Member[], options: ImportOptions): ImportPerson[] {
  const counts = new Map<string, number>()
  const count = (name?: string) => name && counts.set(name, (counts.get(name) ?? 0) + 1)
  for (const { author, assignees, comments } of issues) {
    count(author)
    assignees.forEach(count)
    for (const comment of comments) count(comment.author)
  }

  const chosen = new Map(Object.entries(options.people ?? {}))
  const byName = groupBy(
    members.filter(({ role }) => role),
    ({ name }) => fold(name),
  )
  function memberFor(name: string) {
    if (chosen.has(name)) return members.find(({ id }) => id === chosen.get(name))
    const [only, rival] = byName.get(fold(name)) ?? []
    return rival ? undefined : only
  }
  return Array.from(counts, ([name, count]) => ({ name, count, memberId: memberFor(name)?.id ?? null })).sort(
    (a, b) => b.count - a.count,
  )
}
