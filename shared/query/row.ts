import type { Summary } from '../model/summary.ts'
import { fold } from '../text/fold.ts'

/**
 * A summary, with what nearly every query asks of it kept close at hand. A row lives no longer than its summary
 * and the tracker's settings, so nothing in it goes stale.
 */
export type Row = {
  readonly summary: Summary
  readonly id: string
  readonly key: string | undefined
  readonly deleted: boolean
  closed: boolean | undefined
  foldedTitle: string | undefined
  /** For whoever answers `textHits`, which saves it finding the issue by its id on every key. */
  textSlot: number | undefined
}

export type RowTest = (row: Row) => boolean

export const toRow = (summary: Summary): Row => ({
  summary,
  id: summary.id,
  key: summary.key,
  deleted: summary.deletedAt !== null,
  closed: undefined,
  foldedTitle: undefined,
  textSlot: undefined,
})

export function foldedTitle(row: Row): string {
  row.foldedTitle ??= fold(row.summary.title)
  return row.foldedTitle
}
