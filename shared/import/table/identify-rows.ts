import { groupBy } from '../../group-by.ts'
import { fold } from '../../text/fold.ts'
import { counted } from '../counted.ts'
import type { SourceIssue } from '../neutral.ts'
import { dayAt } from '../values/read-date.ts'
import type { SourceId } from '../values/read-id.ts'
import type { RowIssue } from './row-reader.ts'
import type { Row, TableFormat } from './table.ts'

export type Entry = { row: Row; id?: SourceId; issue: RowIssue }
export type Identity = Pick<SourceIssue, 'key' | 'number' | 'unnumbered' | 'project'>

/** What stays of a title when its file is saved again. */
export const titleKey = (title: string) =>
  fold(title)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .slice(0, 200)

/** Gives each row a key that the next export, or the same file saved in another way, gives it again. */
export function identifyRows(entries: Entry[], format: TableFormat) {
  function keyOf({ row, id, issue: { title, createdAt } }: Entry): string {
    if (row.known?.key) return row.known.key
    if (!id) return `# ${titleKey(title)}`
    if (!id.text.startsWith('#') || format.hasStableNumbers) return id.text
    // Every spreadsheet has a row number 1.
    return `${id.text} ${createdAt === undefined ? titleKey(title) : dayAt(createdAt)}`
  }

  const keys = new Map<Entry, string>()
  const shared = new Set<string>()
  for (const inFile of groupBy(entries, ({ row }) => row.file).values()) {
    for (const [key, same] of groupBy(inFile, keyOf)) {
      // Rows with no id are all different. Of those with one id, only those with one title are repeats.
      const titles = [...new Set(same.map(({ issue }) => titleKey(issue.title)))].sort()
      const ranks = new Map(titles.map((title, rank) => [title, rank]))
      for (const [index, entry] of same.entries()) {
        const rank =
          (entry.id || entry.row.known?.key) && entry.issue.title
            ? (ranks.get(titleKey(entry.issue.title)) ?? 0)
            : index
        keys.set(entry, rank === 0 ? key : `${key} (${rank + 1})`)
        if (rank > 0 && entry.id) shared.add(entry.id.text)
      }
    }
  }

  let highest = entries.reduce((highest, { id }) => Math.max(highest, id?.number ?? 0), 0)
  const identities = new Map(
    entries.map((entry): [Entry, Identity] => {
      const { id, row } = entry
      const number = id?.number ?? ++highest
      return [
        entry,
        {
          key: keys.get(entry) ?? '',
          number,
          unnumbered: !id?.number,
          project: row.known?.project ?? id?.project,
        },
      ]
    }),
  )
  const examples = [...shared].slice(0, 3).join(', ')
  const warnings =
    shared.size > 0
      ? [`Different issues share ${counted(shared.size, 'id')} (${examples}). All of them are kept.`]
      : []
  return { identityOf: (entry: Entry) => identities.get(entry) as Identity, warnings }
}
