import { byName } from '#client/ui/pickers/picker-props.ts'
import { PRIORITY_NAMES } from '#client/ui/priority-icon.tsx'
import { PRIORITIES } from '#shared/model/issue.ts'
import { personName } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm, liveTerms, type Term } from '#shared/model/term.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { Grouping } from '#shared/model/view.ts'

/** The id of "No label" and its like. */
export const NONE = 'none'

export type Group = { by: Grouping; id: string; name: string; issues: Summary[] }

type Rule = {
  idsOf(issue: Summary): readonly string[]
  /** The groups that there can be, in order, given the ids that were met. */
  heads(met: string[]): { id: string; name: string }[]
  /** All of the settings' terms of this kind, replaced and deleted ones too. */
  terms?: Term[]
}

const rulesOf = ({ statuses, labels, milestones, members }: Tracker): Record<Grouping, Rule> => ({
  status: { terms: statuses, idsOf: ({ statusId }) => [statusId], heads: () => liveTerms(statuses) },
  label: { terms: labels, idsOf: ({ labelIds }) => labelIds, heads: () => liveTerms(labels).sort(byName) },
  milestone: {
    terms: milestones,
    idsOf: ({ milestoneId }) => (milestoneId ? [milestoneId] : []),
    heads: () =>
      liveTerms(milestones).sort((a, b) => Number(!!a.closed) - Number(!!b.closed) || byName(a, b)),
  },
  priority: {
    idsOf: ({ priority }) => [priority],
    heads: () => PRIORITIES.flatMap((id) => (id === NONE ? [] : { id, name: PRIORITY_NAMES[id] })).reverse(),
  },
  assignee: {
    idsOf: ({ assignees }) => assignees,
    heads: (met) =>
      met.flatMap((id) => (id === NONE ? [] : { id, name: personName(members, id) })).sort(byName),
  },
})

/** Keeps the issues' order in each group, and leaves out empty groups. An issue is in every group that it fits. */
export function groupIssues(issues: readonly Summary[], by: Grouping, tracker: Tracker): Group[] {
  const { idsOf, heads, terms } = rulesOf(tracker)[by]
  const today = terms && new Map(terms.map(({ id }) => [id, findTerm(terms, id)]))
  const members = new Map<string, Summary[]>()

  function add(id: string, issue: Summary) {
    const group = members.get(id)
    if (!group) members.set(id, [issue])
    // An issue may hold both a label and the one that replaced it.
    else if (group.at(-1) !== issue) group.push(issue)
  }

  for (const issue of issues) {
    let isPlaced = false
    for (const held of idsOf(issue)) {
      const term = today?.get(held)
      if (today && (!term || term.deleted)) continue
      add(term?.id ?? held, issue)
      isPlaced = true
    }
    if (!isPlaced) add(NONE, issue)
  }

  return [...heads([...members.keys()]), { id: NONE, name: `No ${by}` }]
    .map(({ id, name }) => ({ by, id, name, issues: members.get(id) ?? [] }))
    .filter((group) => group.issues.length > 0)
}
