import type { Cursor } from '#shared/protocol/wire.ts'
import type { Seals } from '../healing/seals.ts'
import { type JsonParts, jsonArray } from '../json-parts.ts'
import type { PageRow } from '../store/pages.ts'
import { ANY_ACTOR } from '../store/receipts.ts'

type PageContent = { streamId: string; accountId: string; cursor: Cursor; root?: PageRow; issues: PageRow[] }

/** The JSON of a `Page`. Pass `seals` for a device that has asked for them. */
export function pageJson(
  { streamId, accountId, cursor, root, issues }: PageContent,
  seals?: Seals,
): JsonParts {
  const rows = [...(root ? [root] : []), ...issues]
  const own = rows
    .flatMap(({ operations }) => operations ?? [])
    .filter(([actorId]) => actorId === accountId || actorId === ANY_ACTOR)
  const included = own.flatMap(([, id, refusal]) => (refusal ? [] : id))
  const withdrawn = seals ? own.flatMap(([, , refusal]) => refusal ?? []) : []
  const fields = { streamId, status: 'page', cursor, included, ...(withdrawn.length > 0 && { withdrawn }) }

  const seal = ({ digest }: PageRow) => (seals && digest ? `"seal":"${seals.make(streamId, digest)}",` : '')
  function whole(row: PageRow): JsonParts {
    const sealField = seal(row)
    const sealed = sealField && `${sealField}"operationIds":${row.operationIds},`
    return [`{"version":${row.version},${sealed}"doc":`, row.doc ?? '', '}']
  }
  const changed = rows.flatMap((row) =>
    row.steps ? `{"id":"${row.id}","version":${row.version},${seal(row)}"steps":${row.steps}}` : [],
  )

  return [
    JSON.stringify(fields).slice(0, -1),
    ...(root?.doc ? [',"root":', ...whole(root)] : []),
    ...(changed.length > 0 ? [',"changed":', ...jsonArray(changed)] : []),
    ',"issues":',
    ...jsonArray(issues.filter(({ doc }) => doc).map(whole)),
    '}',
  ]
}
