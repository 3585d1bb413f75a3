import { groupBy } from '../../group-by.ts'
import { dayAt } from '../../model/day.ts'
import { fold } from '../../text/fold.ts'
import { counted } from '../counted.ts'
import { deriveId } from '../derive-id.ts'
import type { SourceIssue, Traits } from '../neutral.ts'
import { gistOf, isSameIssue, MOST_RIVALS } from '../same-issue.ts'
import type { SourceId } from '../values/read-id.ts'
import type { RowIssue } from './row-reader.ts'
import type { Row, TableFormat } from './table.ts'

export type Entry = { row: Row; id?: SourceId; issue: RowIssue }
export type Identity = Pick<SourceIssue, 'key' | 'traits' | 'number' | 'unnumbered' | 'project'>

/** A title as another row may spell it. */
export const titleKey = (title: string) =>
  fold(title)
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim()
    .slice(0, 200)

function traitsOf({ row, id, issue }: Entry, format: TableFormat): Traits {
  const { title, body, createdAt } = issue
  const day = createdAt === undefined ? '' : dayAt(createdAt)
  const name = row.known?.key ?? id?.text
  if (name) {
    // Every spreadsheet has a row number 1, so its name is not one that a later file can refer to.
    const isRowNumber = name.startsWith('#') && !format.hasStableNumbers
    const mark = `${gistOf(title || body)}\n${day}`
    return isRowNumber ? { kind: 'row number', name: `${name} *`, mark } : { kind: 'id', name, mark }
  }
  const { author, assignees, labels, milestone, dueOn, fields = [] } = issue
  const details = [author, ...assignees, ...labels.map(({ name }) => name), milestone?.name, dueOn]
  return {
    kind: 'content',
    name: `# ${deriveId(gistOf(title), gistOf(body), day)}`,
    mark: gistOf([...details, ...Array.from(fields, ([, values]) => values.join(' ')).sort()].join(' ')),
  }
}

/** Gives each row a key that only its repeats share, and the traits by which a later import knows it. */
export function identifyRows(entries: Entry[], format: TableFormat) {
  const traits = new Map(entries.map((entry) => [entry, traitsOf(entry, format)]))
  const traitsFor = (entry: Entry) => traits.get(entry) as Traits
  for (const inFile of groupBy(entries, ({ row }) => row.file).values()) {
    // Within a file, only an id and a title make a repeat. Other rows that are alike are counted.
    const unsure = inFile.filter((entry) => traitsFor(entry).kind === 'content' || !entry.issue.title)
    for (const alike of groupBy(unsure.map(traitsFor), ({ name, mark }) => `${name}\n${mark}`).values()) {
      for (const [index, each] of alike.entries()) if (index > 0) each.mark += `\n${index + 1}`
    }
  }

  const keys = new Map<Entry, string>()
  const shared = new Set<string>()
  for (const [name, named] of groupBy(entries, (entry) => traitsFor(entry).name)) {
    const distinct: Entry[] = []
    const byMark = new Map<string, Entry>()
    for (const entry of named) {
      const { kind, mark } = traitsFor(entry)
      const isEarlierCopy = ({ row, issue }: Entry) =>
        row.file !== entry.row.file &&
        kind !== 'content' &&
        (entry.row.known?.key !== undefined || isSameIssue(issue, entry.issue, kind === 'row number'))
      const first = byMark.get(mark) ?? distinct.slice(0, MOST_RIVALS).find(isEarlierCopy) ?? entry
      byMark.set(mark, first)
      if (first === entry) distinct.push(entry)
      keys.set(entry, keys.get(first) ?? (distinct.length > 1 ? `${name} (${distinct.length})` : name))
      if (distinct.length > 1 && entry.id) shared.add(entry.id.text)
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
          traits: row.known?.key ? undefined : traits.get(entry),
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
