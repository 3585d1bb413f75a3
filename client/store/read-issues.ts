import { isId } from '#shared/model/fields.ts'
import type { Issue } from '#shared/model/issue.ts'
import { findByNumber } from '#shared/model/summary-list.ts'
import { bucketOf, unpack } from './packs.ts'
import type { Replica } from './replica.ts'

const ISSUES_PER_READ = 500

export type IssueView = {
  issue: Issue
  /** It has changes that the server has not confirmed. */
  unsynced: boolean
  /** The server has not granted its number yet, so links to it must hold its id (sync rule 2). */
  provisional: boolean
}

export async function readIssue(
  replica: Replica,
  trackerId: string,
  numberOrId: string,
): Promise<IssueView | null> {
  const id = isId(numberOrId) ? numberOrId : await idOfNumber(replica, trackerId, Number(numberOrId))
  const row = id ? await replica.db.issues.get([trackerId, id]) : undefined
  if (!row) return null
  return { issue: row.doc, unsynced: row.syncedAt === null, provisional: replica.syncs && row.base === null }
}

async function idOfNumber({ db }: Replica, trackerId: string, number: number) {
  if (!Number.isSafeInteger(number)) return undefined
  const pack = await db.packs.get([trackerId, bucketOf(number)])
  return findByNumber(unpack(pack), number)?.id
}

export async function readIssues({ db }: Replica, trackerId: string, ids: string[]): Promise<Issue[]> {
  const rows = await db.issues.bulkGet(ids.map((id) => [trackerId, id]))
  return rows.flatMap((row) => row?.doc ?? [])
}

/** Every issue of a tracker, tombstones included, a batch at a time. */
export async function* allIssues({ db }: Replica, trackerId: string): AsyncGenerator<Issue[]> {
  for (let afterId: string | undefined = ''; afterId !== undefined; ) {
    const issues: Issue[] = (await db.issuesOf(trackerId, afterId).limit(ISSUES_PER_READ).toArray()).map(
      (row) => row.doc,
    )
    if (issues.length > 0) yield issues
    afterId = issues.at(-1)?.id
  }
}
