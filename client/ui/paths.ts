import type { Display } from './display.ts'

/**
 * Without a query the list opens on its default filter, or on the saved view if one is named. An empty query lists
 * every issue.
 */
export function trackerPath(
  trackerId: string,
  query?: string,
  { layout, group, fieldIds, viewId }: Partial<Display> & { viewId?: string } = {},
) {
  const params = new URLSearchParams(query === undefined ? {} : { q: query })
  if (layout && layout !== 'list') params.set('layout', layout)
  if (group) params.set('group', group)
  if (fieldIds?.length) params.set('fields', fieldIds.join(','))
  if (viewId) params.set('view', viewId)
  return params.size > 0 ? `/t/${trackerId}?${params}` : `/t/${trackerId}`
}

type Addressed = { id: string; number: number; provisional?: boolean }

/** A provisional number may yet go to another issue, so until it is granted the path holds the id (sync rule 2). */
export const issuePath = (trackerId: string, { id, number, provisional }: Addressed) =>
  `/t/${trackerId}/issues/${provisional ? id : number}`

/** The filter that lists a tracker's deleted issues. */
export const TRASH_FILTER = 'is:deleted'

/** The filter that lists the reports which nobody has accepted or declined. */
export const TRIAGE_FILTER = 'is:triage'
