import { recogniseTable, TABLE_FORMATS } from './formats/csv-formats.ts'
import { ImportError } from './import-error.ts'
import type { Format } from './neutral.ts'
import type { ImportOptions } from './options.ts'
import type { Reading } from './read-import.ts'

/** The one tool that the files come from, and how its rows are read, if it has any. */
export function chooseFormat({ files }: Reading, options: ImportOptions) {
  const chosen = files.map(({ name, format, table }) => {
    if (format || !table) return { name, format: format as Format, rows: format?.rows }
    const id = options.format ?? recogniseTable(table)
    // A tool writes whole rows, but someone who types a last row may well leave off its empty cells.
    if (table.cutAt && id !== 'spreadsheet') {
      throw new ImportError(
        `“${name}” cannot be imported. Its last row, on ${table.cutAt}, lacks cells. The file may have been cut short.`,
      )
    }
    return { name, id, format: TABLE_FORMATS[id], rows: TABLE_FORMATS[id] }
  })

  const [first] = chosen as [(typeof chosen)[number]]
  const other = chosen.find(({ format }) => format.tool !== first.format.tool)
  if (other) {
    throw new ImportError(
      `“${first.name}” is ${first.format.name}, but “${other.name}” is ${other.format.name}. Import them one after the other.`,
    )
  }
  const csv = chosen.find(({ id }) => id)
  return {
    format: first.format,
    name: [...new Set(chosen.map(({ format }) => format.name))].join(' and '),
    csvFormat: csv?.id,
    rows: (csv ?? first).rows,
  }
}
