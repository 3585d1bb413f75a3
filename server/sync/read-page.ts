import { groupBy } from '#shared/group-by.ts'
import type { Cursor } from '#shared/protocol/wire.ts'
import { jsonArray } from '../json-parts.ts'
import type { Queryable } from '../store/database.ts'
import { type PageQuery, readStoredPage } from '../store/pages.ts'
import { shareReads } from '../store/share-reads.ts'

/** The first page is small, so that a new device shows its first rows at once. */
const FIRST_PAGE_ISSUES = 100
const PAGE_ISSUES = 500

type PageRequest = { streamId: string; accountId: string; cursor: Cursor | null | undefined; chars: number }
type Wish = { key: string; query: PageQuery; accountId: string }

/**
 * A first copy pins the stream's version, pages down by number, and then goes on from the pinned version as
 * any other cursor does (sync rule 9). The root comes whenever it has changed, ahead of issues that use it.
 */
export function pageReader(database: Queryable) {
  // Devices that one edit woke all want the same page. No page is awaited here, so a large one holds back no other.
  const startReads = shareReads(async (wishes: Wish[]) => {
    const reads = [...groupBy(wishes, ({ key }) => key)].map(([key, alike]) => {
      const accountIds = alike.map(({ accountId }) => accountId)
      return [key, readStoredPage(database, (alike[0] as Wish).query, accountIds)] as const
    })
    return new Map(reads)
  })

  return async (request: PageRequest) => {
    const { streamId, accountId, cursor } = request
    const query = queryFor(request)
    const key = JSON.stringify(query)
    const page = await (await startReads({ key, query, accountId })).get(key)
    if (!page?.memberIds.includes(accountId)) return 'not-a-member'
    if (cursor && !page.hadHead) return 'forked'

    const { root, issues } = page
    const head = { version: page.version, token: page.token }
    const last = issues.at(-1)?.hasNext ? issues.at(-1) : undefined
    const next: Cursor =
      query.order === 'version'
        ? { version: last?.version ?? head.version, head }
        : { version: cursor?.version ?? head.version, head, below: last?.number }
    const included = [root, ...issues]
      .flatMap(({ applied }) => applied ?? [])
      .flatMap(([actorId, operationId]) => (actorId === accountId ? operationId : []))
    const fields = JSON.stringify({ streamId, status: 'page', cursor: next, included }).slice(1, -1)
    return {
      /** A `Page`. */
      json: [
        `{${fields},${root.doc ? `"root":${record(root)},` : ''}"issues":`,
        ...jsonArray(issues.map(record)),
        '}',
      ],
      chars: issues.reduce((sum, { size }) => sum + size, 0),
      hasNext: next.below !== undefined || next.version !== head.version,
    }
  }
}

const record = ({ version, doc }: { version: number; doc: string | null }) =>
  `{"version":${version},"doc":${doc}}`

function queryFor({ streamId, cursor, chars }: PageRequest): PageQuery {
  const size = { issues: cursor ? PAGE_ISSUES : FIRST_PAGE_ISSUES, chars: Math.max(chars, 1) }
  if (!cursor) return { streamId, size, order: 'number', after: Number.MAX_SAFE_INTEGER }
  const { version, below, head: seen } = cursor
  return below === undefined
    ? { streamId, size, seen, order: 'version', after: version }
    : { streamId, size, seen, order: 'number', after: below }
}
