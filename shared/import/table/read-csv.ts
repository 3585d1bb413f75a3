import { countLines } from '../count-lines.ts'
import { counted } from '../counted.ts'
import { ImportError } from '../import-error.ts'
import type { Allowance } from '../import-limits.ts'
import { wordKey } from '../values/vocabulary.ts'
import {
  eachRecord,
  findHeader,
  firstRecords,
  lacksHeader,
  SAMPLE_CHARS,
  SAMPLE_ROWS,
  withPlainQuotes,
} from './find-header.ts'
import { meaningOf } from './header-names.ts'
import type { Row, Table } from './table.ts'
import { TableMeter } from './table-meter.ts'

/** Exporters put an apostrophe before what a spreadsheet would run. One that opens a quoted word is text. */
const GUARD = /^'(?![-@][\w-]+'(?:\s|$))(?='*[\s\p{Cc}\p{Cf}]*[=+\-@<>＝＋－＠﹦﹢﹣﹫])/u
const NOT_CONTENT = /^(```\w*|sep=.?|[\s|]*)$/i

/** DOS tools end a file with Ctrl+Z, and a byte-order mark can sit between files that were joined. */
const withPlainLines = (text: string) =>
  text.replace(/\r\n?/g, '\n').replaceAll('\n\uFEFF', '\n').replace(/\cZ$/, '')

/** Reads a table however it was saved. A row that cannot be trusted stops it, with the line, and so does a limit. */
export async function readCsv(
  written: AsyncGenerator<string>,
  file: string,
  allowance: Allowance,
): Promise<Table> {
  let start = ''
  // Twice the sample, since line ends can shrink to half.
  while (start.length < 2 * SAMPLE_CHARS) {
    const { done, value } = await written.next()
    if (done) break
    start += value
  }
  const header = findHeader(withPlainLines(start))
  if (header.known === 0 && header.width < 2) {
    throw new ImportError('It is neither JSON nor a table with a row of column names, such as “Title”.')
  }

  const meter = new TableMeter(header.delimiter, allowance)
  const chunks = [start]
  meter.push(start)
  for await (const chunk of written) {
    meter.push(chunk)
    chunks.push(chunk)
  }
  meter.end()
  return readTable(withPlainQuotes(withPlainLines(chunks.splice(0).join('')), header.delimiter), header, file)
}

function readTable(
  text: string,
  { delimiter, index: found, known }: ReturnType<typeof findHeader>,
  file: string,
): Table {
  const data = firstRecords(text, delimiter, found + 1 + SAMPLE_ROWS)
  const headerIndex = lacksHeader(data.slice(found)) ? -1 : found
  const names =
    data[headerIndex]?.map(cleanHeader) ?? Array.from({ length: widestRecord(text, delimiter) }, () => '')
  const keys = names.map((name, index) => wordKey(name) || name || `column${index + 1}`)
  const headers = new Map<string, string>()
  for (const [index, key] of keys.entries()) {
    if (!headers.has(key)) headers.set(key, names[index]?.replace(/\s+/g, ' ') || `Column ${index + 1}`)
  }

  const rows: Row[] = []
  const above: string[] = []
  const short: Row[] = []
  let nextLine = 1
  let index = -1
  eachRecord(text, delimiter, (record, problem) => {
    index++
    const line = nextLine
    nextLine += record.reduce((lines, cell) => lines + countLines(cell), 1)
    if (problem) throw quoteError(problem, line)

    const values = record.map(cleanCell)
    if (index === headerIndex || NOT_CONTENT.test(values.join(''))) return
    if (index < headerIndex) above.push(values.filter(Boolean).join(' '))
    else if (values.slice(keys.length).some(Boolean)) {
      throw new ImportError(
        `Line ${line} has ${values.length} cells, but the header has ${keys.length}. A cell that holds a separator needs quotes around it.`,
      )
    } else if (
      values.length < keys.length ||
      !names.every((name, column) => name === cleanHeader(values[column] ?? ''))
    ) {
      const row = { place: `line ${line}`, cells: toCells(keys, values) }
      rows.push(row)
      if (values.length < keys.length) short.push(row)
    }
  })

  const isCut = rows.length > 1 && short[0] === rows.at(-1) && !text.endsWith('\n')
  const warnings = above
    .slice(0, 1)
    .map(
      (first) =>
        `“${file}” has ${counted(above.length, 'line')} above its header, which will be left out: “${first.slice(0, 80)}”.`,
    )
  if (headerIndex < 0) {
    warnings.push(
      `“${file}” seems to have no row of column names, so its first row is read as an issue. Check what each column becomes.`,
    )
  } else if (known === 0 || (known === 1 && !keys.some((key) => meaningOf(key)?.property === 'title'))) {
    warnings.push(
      `“${names.join(', ').slice(0, 80)}” is read as the column names of “${file}”. If it is an issue, add a row of names above it.`,
    )
  }
  return { file, headers, rows, warnings, cutAt: isCut ? short[0]?.place : undefined }
}

function widestRecord(text: string, delimiter: string) {
  let widest = 0
  eachRecord(text, delimiter, ({ length }) => {
    widest = Math.max(widest, length)
  })
  return widest
}

const cleanCell = (cell: string) => cell.trim().replace(GUARD, '').trim()

/** A code page that lacks the Σ of Jira's sums leaves a question mark. */
const cleanHeader = (cell: string) =>
  cleanCell(cell).replace('（', '(').replace('）', ')').replace(/^\? /, 'Σ ')

function toCells(keys: string[], values: string[]): Row['cells'] {
  const cells: Row['cells'] = new Map()
  for (const [index, value] of values.entries()) {
    const key = keys[index]
    if (key && value && !cells.get(key)?.push(value)) cells.set(key, [value])
  }
  return cells
}

const quoteError = (code: string, line: number) =>
  new ImportError(
    code === 'MissingQuotes'
      ? `The row on line ${line} opens a quote that never closes. The file may have been cut short.`
      : `The row on line ${line} has a stray quote. Inside a quoted cell, a quote is written twice.`,
  )
