import type { Doc } from '#shared/model/doc.ts'
import { applyDelta } from '#shared/protocol/delta.ts'
import type { Page } from '#shared/protocol/wire.ts'
import { type Row, serverCopy } from './database.ts'
import type { StreamWriter } from './stream-writer.ts'

export type PulledRecord = Pick<Row, 'version' | 'doc' | 'sealed'>

type ChangedRecord = NonNullable<Page['changed']>[number]

const sentWhole = ({ root, issues }: Page) => [...(root ? [root] : []), ...issues]

export const recordIdsIn = (page: Page) => [
  ...sentWhole(page).map(({ doc }) => doc.id),
  ...(page.changed ?? []).map(({ id }) => id),
]

/** A page's records, with its deltas applied to the device's copies. Undefined if one of those copies is not here. */
export function wholeRecords(page: Page, writer: StreamWriter): PulledRecord[] | undefined {
  const records = sentWhole(page).map(
    ({ version, doc, operationIds, seal }): PulledRecord => ({
      version,
      doc,
      sealed: operationIds && seal ? { operationIds, seal } : undefined,
    }),
  )
  for (const changed of page.changed ?? []) {
    const row = writer.row(changed.id)
    const record = row?.epoch === writer.stream.epoch ? withSteps(row, changed) : undefined
    if (!record) return undefined
    records.push(record)
  }
  return records
}

function withSteps(row: Row, { version, seal, steps }: ChangedRecord): PulledRecord | undefined {
  const ahead = steps.filter(({ from }) => from >= row.version)
  const reached = ahead.reduce((at, { from, to }) => (from === at ? to : Number.NaN), row.version)
  if (!row.sealed || reached !== version) return undefined

  const held: unknown = { doc: serverCopy(row), operationIds: row.sealed.operationIds }
  const content = ahead.reduce((value, { delta }) => applyDelta(value, delta), held)
  const { doc, operationIds } = content as { doc: Doc; operationIds: string[] }
  return { version, doc, sealed: { operationIds, seal } }
}
