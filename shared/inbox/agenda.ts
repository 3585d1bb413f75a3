import { DAY_MS } from '../model/day.ts'
import { PRIORITIES } from '../model/issue.ts'
import type { Personal } from '../model/personal.ts'
import type { Summary } from '../model/summary.ts'
import { isClosed } from '../model/tracker.ts'
import { termIds } from '../query/match-names.ts'
import { isAmong, type Reader } from './following.ts'
import type { Entry, Source } from './source.ts'

const SOON_DAYS = 7
const RECENT_ISSUES = 25

export type Agenda = Record<'assigned' | 'waiting' | 'due' | 'recent', Entry[]>

/** The dashboard's lists, in one pass. `today` is the reader's calendar day, as its midnight in UTC. */
export function agendaOf(sources: Source[], personal: Personal, today: number): Agenda {
  const { assigned, waiting, due, recent }: Agenda = { assigned: [], waiting: [], due: [], recent: [] }
  for (const source of sources) {
    const closedIds = termIds(source.tracker.statuses, isClosed)
    for (const issue of source.summaries) {
      if (issue.deletedAt !== null) continue
      if (issue.updatedAt > (recent[RECENT_ISSUES - 1]?.issue.updatedAt ?? -1)) {
        recent.push({ source, issue })
        recent.sort(byUpdate).splice(RECENT_ISSUES)
      }
      if (closedIds.has(issue.statusId)) continue
      if (issue.assignees.includes(source.reader.id)) assigned.push({ source, issue })
      if (awaits(issue, source.reader) && personal.follows[issue.id] !== 'mute')
        waiting.push({ source, issue })
      if (dueOf(issue) <= today + SOON_DAYS * DAY_MS) due.push({ source, issue })
    }
  }
  return {
    assigned: assigned.sort((a, b) => byPriority(a, b) || byDue(a, b) || byUpdate(a, b)),
    waiting: waiting.sort(byUpdate),
    due: due.sort((a, b) => byDue(a, b) || byPriority(a, b)),
    recent,
  }
}

/** Someone else had the last word, and it is the reader's turn. */
function awaits({ news, author, assignees, commenters }: Summary, reader: Reader) {
  const { id } = reader
  if (!news?.unanswered) return false
  return (
    isAmong(news.unanswered, reader) || author === id || assignees.includes(id) || commenters.includes(id)
  )
}

const dueOf = ({ dueAt }: Summary) => dueAt ?? Number.MAX_SAFE_INTEGER
const byDue = (a: Entry, b: Entry) => dueOf(a.issue) - dueOf(b.issue)
const byUpdate = (a: Entry, b: Entry) => b.issue.updatedAt - a.issue.updatedAt
const byPriority = (a: Entry, b: Entry) =>
  PRIORITIES.indexOf(b.issue.priority) - PRIORITIES.indexOf(a.issue.priority)
