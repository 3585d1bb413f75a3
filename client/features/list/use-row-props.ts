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
import { useFollowLink } from './use-follow-link.ts'

/** About how much of the labels' room each of these takes. */
const FIELD_PX = 80
const DUE_PX = 80
const COMMENTS_PX = 42
/** All else on the second line of a phone's row. */
const PHONE_REST_PX = 178

/** Each prop keeps its identity while it means the same, so that an edit draws only the rows that it changed. */
export function useRowProps(query: Query, display: Display, twoLines: boolean) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const { summaries } = useIndex(handle)
  const fieldIds = display.fieldIds?.join() ?? ''
  const fields = useMemo(() => shownTerms(tracker.fields, fieldIds.split(',')), [tracker, fieldIds])
  const closedIds = useMemo(() => termIds(tracker.statuses, isClosed), [tracker])
  const sought = useMemo(() => soughtBy(query), [query])
  const onFollow = useFollowLink()

  function labelRoomOf({ commentCount, dueAt }: Summary) {
    const line = twoLines
      ? innerWidth - PHONE_REST_PX - (commentCount > 0 ? COMMENTS_PX : 0)
      : innerWidth / (sought?.inText.length ? 8 : 4)
    return line - fields.length * FIELD_PX - (dueAt === undefined ? 0 : DUE_PX)
  }

  return (issue: Summary): IssueRowProps => ({
    issue,
    tracker,
    syncs: replica.syncs,
    fields,
    sought,
    twoLines,
    onFollow,
    labelRoomPx: labelRoomOf(issue),
    age: query.sort.key === 'updated' ? 'updatedAt' : 'createdAt',
    ...relationsShown(issue, summaries, closedIds),
  })
}
