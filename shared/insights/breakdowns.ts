import { handleOf, personName } from '../model/person.ts'
import type { Summary } from '../model/summary.ts'
import { findTerm, liveTerms, shownTerms } from '../model/term.ts'
import { isClosed, STATUS_CATEGORIES } from '../model/tracker.ts'
import { quote } from '../query/tokenize.ts'
import type { Sample } from './sample.ts'
import { tally } from './tally.ts'

export function openByStatus({ tracker: { statuses }, open, bar }: Sample) {
  const current = new Map(statuses.map(({ id }) => [id, findTerm(statuses, id)]))
  const countOf = tally(open, ({ statusId }) => current.get(statusId))
  return liveTerms(statuses)
    .filter((status) => !isClosed(status))
    .sort((a, b) => STATUS_CATEGORIES.indexOf(a.category) - STATUS_CATEGORIES.indexOf(b.category))
    .map((status) => ({
      status,
      name: status.name,
      ...bar(countOf(status), `is:open status:${quote(status.name)}`),
    }))
}

export function openByLabel({ tracker: { labels }, open, bar }: Sample) {
  const groups = largestFirst(
    open,
    ({ labelIds }) => labelIds,
    (id) => shownTerms(labels, [id])[0],
  )
  return groups.map(([label, count]) => ({
    label,
    name: label?.name ?? 'No label',
    ...bar(count, label ? `is:open label:${quote(label.name)}` : 'is:open no:label'),
  }))
}

/** A query cannot tell apart two people with one handle, so they share a bar. */
export function openByAssignee({ tracker: { members }, open, bar }: Sample) {
  const names = new Map<string, string>()
  function nameOf(id: string) {
    const name = personName(members, id)
    const handle = handleOf(name)
    if (!names.has(handle)) names.set(handle, name)
    return names.get(handle)
  }
  return largestFirst(open, ({ assignees }) => assignees, nameOf).map(([person, count]) => ({
    person,
    name: person ?? 'No assignee',
    ...bar(count, person ? `is:open assignee:${quote(handleOf(person) || person)}` : 'is:open no:assignee'),
  }))
}

/** An issue counts once in each of its groups, or else in the group `undefined`. */
function largestFirst<Group>(
  issues: Summary[],
  idsOf: (issue: Summary) => string[],
  groupFor: (id: string) => Group | undefined,
) {
  const groups = new Map<string, Group | undefined>()
  const counts = new Map<Group | undefined, number>()
  const add = (group?: Group) => counts.set(group, (counts.get(group) ?? 0) + 1)
  for (const issue of issues) {
    const own: Group[] = []
    for (const id of idsOf(issue)) {
      if (!groups.has(id)) groups.set(id, groupFor(id))
      const group = groups.get(id)
      if (group !== undefined && !own.includes(group)) own.push(group)
    }
    if (own.length === 0) add()
    for (const group of own) add(group)
  }
  return [...counts].sort(([, a], [, b]) => b - a)
}
