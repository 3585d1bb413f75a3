import { useMemo } from 'react'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { useSources } from '#client/ui/data/use-sources.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { DueDate } from '#client/ui/due-date.tsx'
import { NewsWords } from '#client/ui/news-words.tsx'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { today } from '#client/ui/today.ts'
import { agendaOf } from '#shared/inbox/agenda.ts'
import type { Entry } from '#shared/inbox/source.ts'
import { personName } from '#shared/model/person.ts'
import classes from './agenda.module.css'
import { AgendaList } from './agenda-list.tsx'

export function AgendaLists({ trackers }: { trackers: TrackerHandle[] }) {
  const sources = useSources(trackers)
  const { personal } = useWorkspaceState()
  const day = today()
  const agenda = useMemo(() => sources && agendaOf(sources, personal, day), [sources, personal, day])
  if (!agenda) return null
  return (
    <div className={classes.lists}>
      <AgendaList title="Assigned to me" entries={agenda.assigned} mark={urgency}>
        Nothing is assigned to you. Take an issue from its Assignees menu.
      </AgendaList>
      <AgendaList title="Waiting for my reply" entries={agenda.waiting} note={lastEvent} mark={age}>
        Nobody is waiting. An issue of yours appears here when someone else has the last word.
      </AgendaList>
      <AgendaList title="Due soon" entries={agenda.due} note={assignees} mark={dueDate}>
        Nothing is due in the next week. Give an issue a due date to see it here.
      </AgendaList>
      <AgendaList title="Recent activity" entries={agenda.recent} note={lastEvent} mark={age} uncounted>
        Nothing yet. Open a tracker and write its first issue.
      </AgendaList>
    </div>
  )
}

const age = ({ issue }: Entry) => <RelativeTime at={issue.updatedAt} short />

const dueDate = ({ issue }: Entry) => issue.dueAt !== undefined && <DueDate at={issue.dueAt} />

const urgency = (entry: Entry) => (
  <>
    {dueDate(entry)}
    {entry.issue.priority !== 'none' && <PriorityIcon priority={entry.issue.priority} labelled />}
  </>
)

const assignees = ({ source, issue }: Entry) =>
  issue.assignees.map((id) => personName(source.tracker.members, id)).join(', ') || 'Unassigned'

function lastEvent({ source, issue }: Entry) {
  const { news, createdAt, updatedAt, closedAt } = issue
  if (news && news.at >= updatedAt) return <NewsWords news={news} source={source} />
  if (updatedAt === closedAt) return 'Closed'
  return updatedAt === createdAt ? 'Opened' : 'Updated'
}
