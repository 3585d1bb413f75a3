import { HEADER_KEYS } from '../table/header-names.ts'
import type { Row, TableFormat, Target } from '../table/table.ts'
import { cellOf } from '../table/table.ts'
import { categoryOf } from '../values/keywords.ts'
import { vocabulary, wordKeys } from '../values/vocabulary.ts'

const TRACKER = 'Tracker, トラッカー, Трекер, 跟踪, 追蹤標籤, 유형, Typ zagadnienia, Fronta'
const RESOLVED = wordKeys(
  'Resolved, Résolu, Gelöst, Resuelta, Resolvida, Risolto, Решена, 解決, 已解决, 해결',
)

const targets = vocabulary<Target>({
  skip: `Parent task subject, Total estimated time, Total spent time, Last updated by, 親チケットの題名, 合計予定工数, 合計作業時間,
    最終更新者, Temps estimé total, Temps passé total, Dernière mise à jour par, Zuletzt aktualisiert von`,
})

export const redmine: TableFormat = {
  tool: 'redmine',
  name: 'Redmine CSV',
  recognises: (has) => has('#') && (has(TRACKER) || (has('Tipo') && has('Asunto, Atribuído para'))),
  targetOf: ({ name }) => targets(name),
  hasStableNumbers: true,
  prepare(all, headers) {
    const rows = withoutPastClosings(all)
    if (!headers.has('relatedissues')) return rows
    for (const { key, name } of RELATIONS) if (!headers.has(key)) headers.set(key, name)
    return rows.map(withRelations)
  },
  // As Redmine comes, “Resolved” waits for someone to close it.
  categoryOf: (row, status) =>
    RESOLVED.includes(wordKeys(status).join('')) && cellOf(row, HEADER_KEYS.closed ?? []).length === 0
      ? 'started'
      : undefined,
}

/** A reopened issue keeps its date of closing. A status that any issue has without such a date is an open one. */
function withoutPastClosings(rows: Row[]): Row[] {
  const closedKeys = HEADER_KEYS.closed ?? []
  const statusOf = (row: Row) => cellOf(row, HEADER_KEYS.status ?? [])[0] ?? ''
  const open = new Set(rows.filter((row) => cellOf(row, closedKeys).length === 0).map(statusOf))
  return rows.map((row) => {
    const status = statusOf(row)
    if (!status || !open.has(status) || categoryOf(status)) return row
    return { ...row, cells: new Map([...row.cells].filter(([key]) => !closedKeys.includes(key))) }
  })
}

const RELATIONS = [
  { key: 'blocks', name: 'Blocks', words: /^blocks/i },
  { key: 'blockedby', name: 'Blocked by', words: /^blocked by/i },
  { key: 'duplicateof', name: 'Duplicate of', words: /^(is duplicate of|duplicates)/i },
]

/** One cell lists them all: “Blocks #4, Related to #7”. In other languages, each becomes a plain relation. */
function withRelations(row: Row): Row {
  const cells = new Map(row.cells)
  const relations = cells.get('relatedissues')?.flatMap((text) => text.split(/,\s*/)) ?? []
  cells.delete('relatedissues')
  for (const relation of relations) {
    const key = RELATIONS.find(({ words }) => words.test(relation))?.key ?? 'relatedissues'
    cells.set(key, [...(cells.get(key) ?? []), relation])
  }
  return { ...row, cells }
}
