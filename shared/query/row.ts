import type { Summary } from '../model/summary.ts'
import { fold } from '../text/fold.ts'

/** A summary, with room to remember what is too slow to work out on every key. */
export type Row = { readonly summary: Summary; foldedTitle: string | undefined }

export type RowTest = (row: Row) => boolean

export const toRow = (summary: Summary): Row => ({ summary, foldedTitle: undefined })

export function foldedTitle(row: Row): string {
  row.foldedTitle ??= fold(row.summary.title)
  return row.foldedTitle
}
