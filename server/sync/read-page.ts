import { groupBy } from '#shared/group-by.ts'
import { LIMITS } from '#shared/limits.ts'
import { ABOVE_ALL_NUMBERS, type Cursor, type Head, type PullFeature } from '#shared/protocol/wire.ts'
import type { Seals } from '../healing/seals.ts'
import type { Queryable } from '../store/database.ts'
import { type PageQuery, type PageRow, readStoredPage } from '../store/pages.ts'
import { shareReads } from '../store/share-reads.ts'
import { pageJson } from './page-json.ts'

/** The first page is small, so that a new device shows its first rows at once. */
const FIRST_PAGE_ISSUES = 100
const PAGE_ISSUES = 500

type PageRequest = {
  streamId: string
  accountId: string
  cursor: Cursor | null | undefined
  chars: number
  accepts?: readonly string[]
}
type Read = { key: string; query: PageQuery; accountId: string }

const asksFor = ({ accepts }: PageRequest, feature: PullFeature) => accepts?.includes(feature) === true

/**
 * A first copy pins the stream's version, pages down by number, and then goes on from the pinned version as
 * any other cursor does (sync rule 9). The root comes whenever it has changed, ahead of issues that use it.
 */
export function pageReader(database: Queryable, seals?: Seals) {
  // Devices that one edit woke all want the same page. No page is awaited here, so a large one holds back no other.
  const startReads = shareReads(async (reads: Read[]) => {
    const started = [...groupBy(reads, ({ key }) => key)].map(([key, alike]) => {
      const accountIds = alike.map(({ accountId }) => accountId)
      return [key, readStoredPage(database, (alike[0] as Read).query, accountIds)] as const
    })
    return new Map(started)
  })

  return async (request: PageRequest) => {
    const { streamId, accountId, cursor } = request
    const query = queryFor(request)
    const key = JSON.stringify(query)
    const page = await (await startReads({ key, query, accountId })).get(key)
    if (!page?.memberIds.includes(accountId)) return 'not-a-member'
    if (cursor && !page.hadHead) return 'forked'

    // A page ends with the issue that fills it, so only its last can be one that was too long to send.
    const issues = page.issues.filter(hasContent)
    const large = page.issues.find((issue) => !hasContent(issue))
    if (large && cursor && issues.length === 0) return 'large'

    const head = { version: page.version, token: page.token }
    const last = issues.at(-1)
    const end =
      large || last?.hasNext ? (last ?? { version: 0, number: (large?.number ?? 0) + 1 }) : undefined
    const next = nextCursor(request, query, head, end)
    const records = { root: hasContent(page.root) ? page.root : undefined, issues }
    return {
      json: pageJson(
        { streamId, accountId, cursor: next, ...records },
        asksFor(request, 'seals') ? seals : undefined,
      ),
      chars: issues.reduce((sum, { doc, steps }) => sum + (doc ?? steps ?? '').length, 0),
      hasNext: next.below !== undefined || next.version !== head.version,
    }
  }
}

const hasContent = ({ doc, steps }: PageRow) => doc !== null || steps !== null

/** `end` is the page's last issue, if more follow it. */
function nextCursor(
  { cursor }: PageRequest,
  { order, deltasSince }: PageQuery,
  head: Head,
  end: { version: number; number: number } | undefined,
): Cursor {
  if (order === 'number') return { version: cursor?.version ?? head.version, head, below: end?.number }
  return end ? { version: end.version, head, since: deltasSince.issues } : { version: head.version, head }
}

function queryFor(request: PageRequest): PageQuery {
  const { streamId, cursor, chars } = request
  const common = {
    streamId,
    size: { issues: cursor ? PAGE_ISSUES : FIRST_PAGE_ISSUES, chars: Math.max(chars, 1) },
    seen: cursor?.head,
    longestChars: asksFor(request, 'large') ? LIMITS.pullChars : Number.MAX_SAFE_INTEGER,
  }
  if (!cursor || cursor.below === ABOVE_ALL_NUMBERS)
    return { ...common, order: 'number', after: ABOVE_ALL_NUMBERS, rootAfter: 0, deltasSince: {} }

  const { version, below, head, since = version } = cursor
  const takesDeltas = asksFor(request, 'seals') && asksFor(request, 'deltas')
  const root = takesDeltas ? head.version : undefined
  const later = { ...common, rootAfter: head.version }
  return below === undefined
    ? {
        ...later,
        order: 'version',
        after: version,
        deltasSince: { root, issues: takesDeltas ? since : undefined },
      }
    : { ...later, order: 'number', after: below, deltasSince: { root } }
}
