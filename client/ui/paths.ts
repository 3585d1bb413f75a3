/** Without a query the list opens on its default filter. An empty query lists every issue. */
export const trackerPath = (trackerId: string, query?: string) =>
  query === undefined ? `/t/${trackerId}` : `/t/${trackerId}?${new URLSearchParams({ q: query })}`

type Addressed = { id: string; number: number; provisional?: boolean }

/** A provisional number may yet go to another issue, so until it is granted the path holds the id (sync rule 2). */
export const issuePath = (trackerId: string, { id, number, provisional }: Addressed) =>
  `/t/${trackerId}/issues/${provisional ? id : number}`

/** The filter that lists a tracker's deleted issues. */
export const TRASH_FILTER = 'is:deleted'

/** The filter that lists the reports which nobody has accepted or declined. */
export const TRIAGE_FILTER = 'is:triage'
