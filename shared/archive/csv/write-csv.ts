import Papa from 'papaparse'
import type { ExportReport } from '../export-report.ts'
import { csvColumns, type Value } from './csv-columns.ts'
import { safeCell } from './safe-cell.ts'
import type { Selected } from './select-issues.ts'

/** Excel expects semicolons wherever a decimal is written with a comma. */
const SEPARATORS = { comma: ',', semicolon: ';' } as const
export type Separator = keyof typeof SEPARATORS

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF'

/** A row at a time. Nothing is selected until the first is asked for. */
export async function* writeCsv(
  select: () => Promise<Selected>,
  separator: Separator,
  report: ExportReport,
): AsyncGenerator<string> {
  const { tracker, issues, numberOf } = await select()
  const columns = csvColumns(tracker, numberOf)
  report.trackerName = tracker.name

  function cellOf(value: Value) {
    if (typeof value !== 'number') return safeCell(value ?? '')
    return { cell: String(value).replace('.', separator === 'comma' ? '.' : ','), isCut: false }
  }
  function rowOf(values: Value[]) {
    const cells = values.map(cellOf)
    const text = Papa.unparse([cells.map(({ cell }) => cell)], {
      delimiter: SEPARATORS[separator],
      // Other spreadsheets split at any of these unless it is in quotes, which would begin an unguarded cell.
      quotes: (cell: string) => /[,;\t]/.test(cell),
    })
    return { text: `${text}\r\n`, isCut: cells.some(({ isCut }) => isCut) }
  }

  yield BYTE_ORDER_MARK + rowOf(columns.map(([header]) => header)).text
  for (const issue of issues) {
    const { text, isCut } = rowOf(columns.map(([, value]) => value(issue)))
    if (isCut) report.cut.push(issue.number)
    report.issues++
    yield text
  }
}
