import { continuesEdit, type HistoryEntry } from '#shared/model/history.ts'
import type { Comment, Issue } from '#shared/model/issue.ts'

const BURST_MS = 5 * 60_000

export type TimelineItem =
  { key: string; comment: Comment; removal?: HistoryEntry } | { key: string; entry: HistoryEntry }

const commentIdOf = (entry: HistoryEntry) => ('commentId' in entry ? entry.commentId : undefined)

/**
 * Comments and history in one run. Each keeps the server's order, and times only decide how the two interleave,
 * so a wrong clock cannot put an answer before its question. A deleted comment stands for its own history, which
 * would otherwise quote it.
 */
export function timelineOf({ comments, history }: Issue): TimelineItem[] {
  const deleted = new Set(comments.flatMap(({ id, deletedAt }) => (deletedAt ? id : [])))
  const entries = joinBursts(history.filter((entry) => !deleted.has(commentIdOf(entry) ?? '')))
  const events = entries.map((entry, index) => ({ key: `${entry.operationId}/${index}`, entry }))

  const items: TimelineItem[] = []
  let next = 0
  for (const comment of comments) {
    for (let event = events[next]; event && event.entry.at < comment.createdAt; event = events[++next]) {
      items.push(event)
    }
    const isRemoval = (entry: HistoryEntry) =>
      (entry.type === 'deleted' || entry.type === 'purged') && entry.commentId === comment.id
    items.push({
      key: comment.id,
      comment,
      removal: comment.deletedAt ? history.findLast(isRemoval) : undefined,
    })
  }
  return [...items, ...events.slice(next)]
}

/** Labels and assignees are picked one at a time, and read better as one change. So does an edit in several places. */
function joinBursts(history: HistoryEntry[]): HistoryEntry[] {
  const joined: HistoryEntry[] = []
  for (const entry of history) {
    const last = joined.at(-1)
    const both = last && join(last, entry)
    if (both) joined[joined.length - 1] = both
    else joined.push(entry)
  }
  return joined
}

function join(first: HistoryEntry, second: HistoryEntry): HistoryEntry | undefined {
  if (continuesEdit(second, first)) return first
  if ((first.type !== 'labelled' && first.type !== 'assigned') || second.type !== first.type) return undefined
  if (first.by !== second.by || Math.abs(second.at - first.at) > BURST_MS) return undefined
  const added = [...first.added, ...second.added]
  const removed = [...first.removed, ...second.removed]
  return added.some((id) => removed.includes(id)) ? undefined : { ...first, added, removed }
}
