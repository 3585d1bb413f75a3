import { useMemo } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import type { Display } from '#client/ui/display.ts'
import type { Summary } from '#shared/model/summary.ts'
import { shownTerms } from '#shared/model/term.ts'
import { isClosed } from '#shared/model/tracker.ts'
import { termIds } from '#shared/query/match-names.ts'
import type { Query } from '#shared/query/query.ts'
import { soughtBy } from './highlight/sought.ts'
import type { IssueRowProps } from './issue-row.tsx'
import { relationsShown } from './relations-shown.ts'

/** About how many characters of labels each custom field takes the room of. */
const FIELD_CHARS = 12

/** Each prop keeps its identity while it means the same, so that an edit draws only the rows that it changed. */
export function useRowProps(
  query: Query,
  display: Display,
  { labelRoom, twoLines }: Pick<IssueRowProps, 'labelRoom' | 'twoLines'>,
) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const { summaries } = useIndex(handle)
  const fieldIds = display.fieldIds?.join() ?? ''
  const fields = useMemo(() => shownTerms(tracker.fields, fieldIds.split(',')), [tracker, fieldIds])
  const closedIds = useMemo(() => termIds(tracker.statuses, isClosed), [tracker])
  const sought = useMemo(() => soughtBy(query), [query])

  return (issue: Summary): IssueRowProps => ({
    issue,
    tracker,
    syncs: replica.syncs,
    fields,
    sought,
    twoLines,
    labelRoom: (sought?.inText.length ? labelRoom / 2 : labelRoom) - fields.length * FIELD_CHARS,
    age: query.sort.key === 'updated' ? 'updatedAt' : 'createdAt',
    ...relationsShown(issue, summaries, closedIds),
  })
}
