import type { LinkType } from '../../model/link.ts'
import type { SourceIssue } from '../neutral.ts'
import type { Property } from '../options.ts'
import { splitList } from '../values/field-values.ts'
import { readId } from '../values/read-id.ts'
import { wordKeys } from '../values/vocabulary.ts'
import { type Entry, titleKey } from './identify-rows.ts'
import { cellOf, type Row, type TableFormat } from './table.ts'

const MOST_LINKS = 1000

/** Sets the parent and links of each entry's issue. Rows name each other by id or, in a spreadsheet, by title. */
export function relateRows(
  issues: Map<Entry, SourceIssue>,
  format: TableFormat,
  valuesOf: (row: Row, of: Property) => string[],
) {
  const aliasKeys = wordKeys(format.aliasHeaders ?? '')
  const byName = new Map<string, SourceIssue>()
  for (const [{ id, row }, issue] of [...issues].reverse()) {
    const aliases = cellOf(row, aliasKeys).map((alias) => readId(alias).text)
    // Where there is a second id, a plain number means that one.
    const own = id && (aliases.length === 0 || !id.text.startsWith('#')) ? [id.text] : []
    for (const name of [`title ${titleKey(issue.title)}`, ...own, ...aliases]) byName.set(name, issue)
  }

  /** One that is not in the files may be in the tracker, so its key is kept. */
  function referredBy(value: string): { key: string; issue?: SourceIssue }[] {
    const titled = /\p{L}/u.test(value) && !byName.has(value) && byName.get(`title ${titleKey(value)}`)
    if (titled) return [{ key: titled.key, issue: titled }]
    return (value.match(/#\d+/g) ?? splitList(value)).map((part) => {
      const { text } = readId(part)
      const issue = byName.get(text)
      return { key: issue?.key ?? text, issue }
    })
  }

  const made = new Set<string>()
  function link(from: SourceIssue, type: LinkType, key: string) {
    // Exports list a link at both of its ends.
    const name = [type, ...(type === 'related' ? [from.key, key].sort() : [from.key, key])].join('\n')
    if (key === from.key || made.has(name)) return
    made.add(name)
    from.links ??= []
    if (from.links.length < MOST_LINKS) from.links.push({ type, key })
  }

  for (const [{ row }, issue] of issues) {
    const referred = (property: Property) => valuesOf(row, property).flatMap(referredBy)
    const parents = referred('parent').filter(({ key }) => key !== issue.key)
    issue.parentKey = (parents.find((parent) => parent.issue) ?? parents[0])?.key
    for (const { key } of referred('blocks')) link(issue, 'blocks', key)
    for (const { key } of referred('duplicateOf')) link(issue, 'duplicate-of', key)
    for (const { key } of referred('related')) link(issue, 'related', key)
    // Only the issue that blocks can hold that link.
    for (const other of referred('blockedBy')) {
      if (other.issue) link(other.issue, 'blocks', issue.key)
      else link(issue, 'related', other.key)
    }
  }
}
