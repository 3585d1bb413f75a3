import type { CsvFormatId } from '../options.ts'
import type { Table, TableFormat } from '../table/table.ts'
import { wordKeys } from '../values/vocabulary.ts'
import { bugzillaCsv } from './bugzilla.ts'
import { gitlab } from './gitlab.ts'
import { jira } from './jira.ts'
import { linear } from './linear.ts'
import { redmine } from './redmine.ts'

const spreadsheet: TableFormat = { tool: 'spreadsheet', name: 'Spreadsheet CSV' }

export const TABLE_FORMATS: Record<CsvFormatId, TableFormat> = {
  jira,
  linear,
  gitlab,
  bugzilla: bugzillaCsv,
  redmine,
  spreadsheet,
}

export function recogniseTable(table: Table): CsvFormatId {
  const has = (names: string) => wordKeys(names).some((key) => table.headers.has(key))
  const ids = Object.keys(TABLE_FORMATS) as CsvFormatId[]
  return ids.find((id) => TABLE_FORMATS[id].recognises?.(has, table)) ?? 'spreadsheet'
}
