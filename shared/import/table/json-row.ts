import type { SourceRecord } from '../neutral.ts'
import { wordKey } from '../values/vocabulary.ts'
import type { Row } from './table.ts'

/** A row from a JSON record's members. Whatever is not text, a number or a list of those is left out. */
export function jsonRow(place: string, members: Record<string, unknown>, known?: Row['known']): SourceRecord {
  const cells = Object.entries(members).flatMap(([name, value]): [string, string[]][] => {
    const values = [value]
      .flat()
      .flatMap((each) => (each === undefined || typeof each === 'object' ? [] : String(each).trim() || []))
    return values.length > 0 ? [[wordKey(name), values]] : []
  })
  return { type: 'row', headers: Object.keys(members), row: { place, cells: new Map(cells), known } }
}
