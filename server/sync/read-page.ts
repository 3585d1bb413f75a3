import type { Cursor, Page } from '#shared/protocol/wire.ts'
import type { Queryable } from '../store/database.ts'
import { readIssuesBelow, readIssuesSince } from '../store/issues.ts'
import { readApplied } from '../store/receipts.ts'
import { type Membership, readRoot } from '../store/streams.ts'

/** The first page is small, so that a new device shows its first rows at once. */
const FIRST_PAGE_ISSUES = 100
const PAGE_ISSUES = 500

type PageRequest = { stream: Membership; accountId: string; cursor: Cursor | null | undefined; chars: number }

/**
 * A first copy pins the stream's version, pages down by number, and then goes on from the pinned version as
 * any other cursor does (sync rule 9). The root comes whenever it has changed, ahead of issues that use it.
 */
export async function readPage(snapshot: Queryable, { stream, accountId, cursor, chars }: PageRequest) {
  const head = { version: stream.version, token: stream.token }
  const { version, below } = cursor ?? { version: head.version, below: Number.MAX_SAFE_INTEGER }
  const size = { issues: cursor ? PAGE_ISSUES : FIRST_PAGE_ISSUES, chars: Math.max(chars, 1) }

  const read = await (below === undefined
    ? readIssuesSince(snapshot, stream.id, version, size)
    : readIssuesBelow(snapshot, stream.id, below, size))
  const last = read.hasNext ? read.issues.at(-1) : undefined
  const next: Cursor =
    below === undefined
      ? { version: last?.version ?? head.version, head }
      : { version, head, below: last?.doc.number }

  const seen = cursor?.head.version ?? 0
  const rootDoc = stream.docVersion > seen ? await readRoot(snapshot, stream.id) : undefined
  const targetIds = [...read.issues.map(({ doc }) => doc.id), ...(rootDoc ? [stream.id] : [])]
  const page: Page = {
    streamId: stream.id,
    status: 'page',
    cursor: next,
    root: rootDoc && { version: stream.docVersion, doc: rootDoc },
    issues: read.issues,
    included: await readApplied(snapshot, { streamId: stream.id, actorId: accountId }, targetIds, seen),
  }
  return { page, chars: read.chars }
}
