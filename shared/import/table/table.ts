import type { StatusCategory } from '../../model/tracker.ts'
import type { Format, SourceIssue } from '../neutral.ts'
import type { Property } from '../options.ts'

/** One issue, as text under headers. The JSON formats make rows too, so that their columns can be mapped alike. */
export type Row = {
  /** Such as “line 12”. */
  place: string
  /** Which of the files it is in, once they are put together. */
  file?: number
  /** By the header's `wordKey`. Empty cells are left out, and a repeated column gives several values. */
  cells: Map<string, string[]>
  /** What no column says. */
  known?: Partial<Pick<SourceIssue, 'key' | 'project' | 'commentCount' | 'labels'>>
}

export type Table = {
  file: string
  /** Each header as it was first written, by its key. */
  headers: Map<string, string>
  rows: Row[]
  warnings: string[]
  /** The place of a last row that stops short, with no line end, where all others are whole. */
  cutAt?: string
}

/** A header with all that stands under it, in all the files. */
export type Column = {
  key: string
  name: string
  values: string[]
  filled: number
  hasRepeats: boolean
  tables: Table[]
}

export type Target = Property | 'field' | 'skip'

/** What sets one tool's rows apart from any spreadsheet's. */
export type TableFormat = Format & {
  /** `has` tells whether there is any of the headers, given with commas between. */
  recognises?: (has: (names: string) => boolean, table: Table) => boolean
  /** Goes before the names that all formats share. */
  targetOf?: (column: Column) => Target | undefined
  fieldName?: (header: string) => string
  /** Its plain numbers never change or repeat, as a spreadsheet's can. */
  hasStableNumbers?: boolean
  /** The header of a second id, by which rows refer to each other. */
  aliasHeaders?: string
  /** A cell holds one label or person, even if it has a comma. */
  hasSingleValues?: boolean
  /** Rewrites what the tool spells in its own way. It must not change the rows that it is given. */
  prepare?: (rows: Row[], headers: Table['headers']) => Row[]
  /** Where the row's other cells say more than the name of its status. */
  categoryOf?: (row: Row, status: string) => StatusCategory | undefined
}

export const cellOf = ({ cells }: Row, keys: string[]) => keys.flatMap((key) => cells.get(key) ?? [])
