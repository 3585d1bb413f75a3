import Papa from 'papaparse'
import { isDate } from '../values/read-date.ts'
import { wordKey } from '../values/vocabulary.ts'
import { meaningOf } from './header-names.ts'

const DELIMITERS = [',', ';', '\t', '|']
export const SAMPLE_CHARS = 200_000
export const SAMPLE_ROWS = 30

/** The separator, and how many rows stand above the header. `known` counts the properties that the header names. */
export function findHeader(text: string) {
  const declared = /^"?sep=(.)/i.exec(text)?.[1]
  const sample = text.slice(0, SAMPLE_CHARS)
  return (declared ? [declared] : DELIMITERS)
    .map((delimiter) => ({
      delimiter,
      ...headerAmong(firstRecords(withPlainQuotes(sample, delimiter), delimiter, SAMPLE_ROWS)),
    }))
    .reduce((best, each) => ((each.known - best.known || each.width - best.width) > 0 ? each : best))
}

/** Titles, export details and names of groups fill fewer cells than the header, and name fewer properties. */
function headerAmong(rows: string[][]) {
  const scored = rows.map((cells, index) => {
    const properties = new Set(cells.flatMap((cell) => meaningOf(wordKey(cell))?.property ?? []))
    const width = cells.filter((cell) => cell.trim()).length
    return { index, width, known: properties.size, hasTitle: properties.has('title') }
  })
  const widest = Math.max(...scored.map(({ width }) => width))
  const wide = scored.find(({ width }) => width > 0.7 * widest) ?? { index: 0, width: 0, known: 0 }
  // Below the first wide row, a cell such as “Closed” is more likely a value than a name.
  const candidates = scored.filter(
    ({ index, known, hasTitle }) => index <= wide.index || (hasTitle && known > 2),
  )
  const most = Math.max(0, ...candidates.map(({ known }) => known))
  const best = candidates.find(({ known }) => known === most)
  return best && (most > 1 || (most > wide.known && best.width > wide.width / 2)) ? best : wide
}

/** The parser's fast mode would first split the whole text into lines. */
const parsing = (delimiter: string) => ({ delimiter, newline: '\n', fastMode: false }) as const

export const firstRecords = (text: string, delimiter: string, count: number) =>
  Papa.parse<string[]>(text, { ...parsing(delimiter), preview: count }).data

/** Holds one record at a time, so that empty cells and rows take no memory. `problem` is the parser's code. */
export function eachRecord(
  text: string,
  delimiter: string,
  visit: (record: string[], problem?: string) => void,
) {
  Papa.parse<string[]>(text, {
    ...parsing(delimiter),
    step: ({ data, errors }) => visit(data, errors[0]?.code),
  })
}

/** Rewrites the quotes that the parser would misread. Takes text whose lines end in `\n`. */
export function withPlainQuotes(text: string, delimiter: string) {
  const separator = `[\\u{${delimiter.codePointAt(0)?.toString(16)}}\\n]`
  // The parser knows a quoted cell only by its first character, and people put a space after the separator.
  const spaced = new RegExp(`(?<=^|${separator}) *("[^"]*(?:""[^"]*)*") *(?=${separator}|$)`, 'gu')
  const tight = text.includes(`${delimiter} "`) ? text.replace(spaced, '$1') : text
  return delimiter === '\t' ? tight.replace(TABBED_QUOTE, quoteBare) : tight
}

/** Many tools never quote between tabs. This finds a quoted cell, or else one that only begins with a quote. */
const TABBED_QUOTE =
  /(?<=^|[\t\n])(?:"[^"]*(?:""[^"]*)*" *(?=[\t\n]|$)|("[^"\t\n]+(?:"[^"\t\n][^\t\n]*|(?=\t))))/g
const quoteBare = (cell: string, bare?: string) => (bare ? `"${bare.replaceAll('"', '""')}"` : cell)

/** Whether what stands in the header's place is an issue: it names few properties, and holds what its columns hold. */
export function lacksHeader([first = [], ...below]: string[][]): boolean {
  const cells = first.map((cell) => cell.trim())
  const named = cells.flatMap((cell) => meaningOf(wordKey(cell))?.property ?? [])
  if (named.length > 2) return false
  // Values such as “bug” and “Closed” are also names of columns, so only a number or a date outweighs those.
  const isNamed = named.length > 1 || named.includes('title')
  const others = below.slice(0, SAMPLE_ROWS).filter((row) => row.join() !== first.join())
  const isNumeric = (cell = '') => /^#?\d+$|^[A-Z]+-\d+$/.test(cell.trim())
  return cells.some((cell, column) =>
    others.some(
      ({ [column]: value = '' }) =>
        (!isNamed && cell !== '' && cell === value.trim()) ||
        (column === 0 && isNumeric(cell) && isNumeric(value)) ||
        (isDate(cell) && !isNumeric(cell) && isDate(value)),
    ),
  )
}
