import type { Summary } from '#shared/model/summary.ts'
import type { Group } from './group-issues.ts'

/** One line of the list: an issue's row, or a group's header. */
export type Line = Summary | Group

export type Lines = {
  all: readonly Line[]
  /** Where each group's header is, in order. */
  heads: { group: Group; index: number }[]
}

/** Names a line in a way that outlasts changes to the list. A header has no `issueId`. */
export type Spot = { groupId?: string; issueId?: string; index: number }

export const isGroup = (line: Line): line is Group => 'issues' in line

export function linesOf(groups: Group[], collapsed: ReadonlySet<string>): Lines {
  const all: Line[] = []
  const heads = groups.map((group) => {
    const index = all.push(group) - 1
    if (!collapsed.has(group.id)) for (const issue of group.issues) all.push(issue)
    return { group, index }
  })
  return { all, heads }
}

/** The header that a line is under, or is. */
export const headOf = ({ heads }: Lines, index: number) => heads.findLast((head) => head.index <= index)

export function spotAt(lines: Lines, index: number): Spot | undefined {
  const line = lines.all[index]
  return (
    line && { groupId: headOf(lines, index)?.group.id, issueId: isGroup(line) ? undefined : line.id, index }
  )
}

/** The rows that are shown of a group, or of a list that has none, and where they begin. */
function rowsOf({ all, heads }: Lines, groupId: string | undefined) {
  if (groupId === undefined) return { first: 0, rows: all }
  const at = heads.findIndex(({ group }) => group.id === groupId)
  const head = heads[at]
  return { first: (head?.index ?? -1) + 1, rows: head ? all.slice(head.index + 1, heads[at + 1]?.index) : [] }
}

/** -1 if that line is not shown. */
export function findSpot(lines: Lines, { groupId, issueId }: Spot): number {
  const { first, rows } = rowsOf(lines, groupId)
  if (issueId === undefined) return first - 1
  const row = rows.findIndex(({ id }) => id === issueId)
  return row < 0 ? -1 : first + row
}

/** The nearest line in a direction at which the keys stop: a row, or the header of a collapsed group. Else -1. */
export function stopFrom({ all }: Lines, index: number, by: 1 | -1): number {
  const [line, next] = [all[index], all[index + 1]]
  if (!line) return -1
  const isOpenHeader = isGroup(line) && next !== undefined && !isGroup(next)
  return !isOpenHeader ? index : by > 0 ? index + 1 : index - 1
}

/** Where to go from a line that has left: to the first that followed it and is still there, else to the one before. */
export function successorOf(spot: Spot, before: Lines, after: Lines): number {
  const { first, rows } = rowsOf(after, spot.groupId)
  const places = new Map(rows.map(({ id }, row) => [id, first + row]))
  const old = rowsOf(before, spot.groupId)
  const row = old.rows.findIndex(({ id }) => id === spot.issueId)
  const follower = row < 0 ? undefined : old.rows.slice(row).find(({ id }) => places.has(id))
  if (follower) return places.get(follower.id) ?? -1
  if (rows.length > 0)
    return Math.max(first, Math.min(row < 0 ? spot.index : Infinity, first + rows.length - 1))

  // A group that is gone leaves its place to the next.
  const place = first > 0 ? first - 1 : spot.groupId === undefined || row < 0 ? spot.index : old.first - 1
  return stopFrom(after, Math.min(place, after.all.length - 1), 1)
}
