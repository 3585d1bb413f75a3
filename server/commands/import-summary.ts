import { counted } from '#shared/import/counted.ts'
import type { ColumnMapping } from '#shared/import/options.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'

const ROWS = 5

export const countsOf = ({ format, issues, open, comments }: ImportPreview) =>
  `${format}: ${counted(issues, 'issue')} (${open.toLocaleString('en')} open) and ${counted(comments, 'comment')}.`

export const notesOf = ({ skipped, warnings }: ImportPreview) => [
  ...skipped.map(({ reason, count }) => `Skipped: ${reason} (${count.toLocaleString('en')})`),
  ...warnings.map((warning) => `Warning: ${warning}`),
]

/** Mappings are spelled as the flags that would change them take them. */
export function summaryOf(preview: ImportPreview): string {
  const { rows, columns, statuses } = preview
  const parts = [
    countsOf(preview),
    section(
      'First issues',
      rows.slice(0, ROWS).map(({ number, status, title }) => [`#${number}`, status.name, title.slice(0, 80)]),
    ),
    section(
      'Columns (--column)',
      columns.map(({ name, mapping, samples }) => [
        name,
        targetOf(mapping),
        samples[0]?.replace(/\s+/g, ' ').slice(0, 40) ?? '',
      ]),
    ),
    section(
      'Statuses (--status)',
      statuses.map(({ name, mapping, count, isNew }) => [
        name,
        `${mapping.name}:${mapping.category}`,
        `${counted(count, 'issue')}${isNew ? ', new' : ''}`,
      ]),
    ),
    notesOf(preview).join('\n'),
    'This was a dry run: nothing was written.',
  ]
  return `${parts.filter(Boolean).join('\n\n')}\n`
}

const targetOf = (mapping: ColumnMapping) => (mapping.to === 'field' ? `field:${mapping.type}` : mapping.to)

function section(title: string, rows: string[][]): string {
  const widthOf = (column: number) =>
    rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0)
  const widths = [widthOf(0), widthOf(1)]
  const lines = rows.map(
    (row) => `  ${row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')}`,
  )
  return rows.length > 0 ? [title, ...lines].join('\n') : ''
}
