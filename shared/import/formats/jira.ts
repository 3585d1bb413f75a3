import { HEADER_KEYS, meaningOf } from '../table/header-names.ts'
import { splitComment } from '../table/row-reader.ts'
import type { Column, Row, Table, TableFormat, Target } from '../table/table.ts'
import { wordKey, wordKeys } from '../values/vocabulary.ts'
import { fileLink } from './file-link.ts'
import { wikiToMarkdown } from './jira-wiki.ts'

const KEY = `Issue key, Work item key, Clé de ticket, Clé du ticket, Clé de demande, Vorgangsschlüssel, Clave de incidencia,
  Chave da item, Chave do item, Chiave ticket, Ключ проблемы, Ключ задачи, 課題キー, 问题关键字, 이슈 키`
const ID =
  'Issue id, Work item id, ID de ticket, ID du ticket, Vorgangs-ID, ID de la incidencia, ID da item, ID ticket, 課題 ID, 问题ID, 이슈 ID'
const WATCHERS = wordKeys(
  'Watchers, Observateurs, Beobachter, Observadores, Osservatori, Наблюдатели, ウォッチャー, 关注者, 관찰자',
)

const CREATOR = wordKeys('Creator, Créateur, Ersteller, Creador, Criador, 作成者, 创建者, 작성자')
const REPORTER = wordKeys('Reporter, Rapporteur, Autor, Informador, Relator, 報告者, 报告人, 보고자')

const CUSTOM_FIELD =
  /^(?:custom field|champs? personnalis|benutzerdefiniert|campos? personali|пользовательск|カスタム|自定义|사용자 ?정의)[^(]*\((.+)\)$/i
const ATTACHMENT = /^[^;\n]+;[^;\n]*;(.+);(https?:\/\/\S+)$/
const LINK = /(link|lien|verknupfung|enlace|vinculo|collegamento|リンク|链接|연결)/
const INWARD = /inward|entrant|eingehend|entrada|intern|interior|entrata|内向|向内|들어오는|내부|안쪽/
const IS_ID = /\bid\b/i
/** What describes the project or Jira's own workings, and what other columns repeat. */
const NOISE =
  /^(σ|proje[ck]t|votes?$|votos$|stimmen$|lastviewed|dernieraffichage|zuletztangezeigt|vistopor|ultimavis|workratio|ratio|verhaltnis|logwork|parentsummary|프로젝트|최근에봄)|(de|du|del|do)pro(jet|yecto|jeto)$|^(statuscategory|statuskategorie|categoriedetat|categoriadeestado|categoriadostatus|상태범주)./

export const jira: TableFormat = {
  tool: 'jira',
  name: 'Jira CSV',
  recognises: (has, table) =>
    has(KEY) || (has('Key') && has('Issue Type') && has('Summary')) || beginsAsJira(table),
  aliasHeaders: ID,
  fieldName: (header) => CUSTOM_FIELD.exec(header)?.[1]?.trim() || header,
  targetOf,
  prepare,
}

/** In any language, an export of all fields begins with the summary, the key and the id. */
function beginsAsJira({ headers, rows }: Table): boolean {
  const [, key = '', id = ''] = headers.keys()
  const holds = (header: string, pattern: RegExp) =>
    rows.every(({ cells }) => pattern.test(cells.get(header)?.[0] ?? ''))
  return headers.size > 15 && rows.length > 0 && holds(key, /^[A-Z][A-Z\d_]+-\d+$/) && holds(id, /^\d{5,}$/)
}

function targetOf({ key, name, values, tables }: Column): Target | undefined {
  // A key has Korean syllables taken apart, and the patterns have them whole.
  const word = key.normalize()
  const custom = wordKey(CUSTOM_FIELD.exec(name)?.[1] ?? '').normalize()
  if (/^(epiclink|parentlink)$/.test(custom) || meaningOf(key)?.property === 'parent') return 'parent'
  if (custom)
    return /^(rank|rang|순위|development|issuecolor|epiccolou?r|chart.*)$/.test(custom) ? 'skip' : undefined
  if (LINK.test(word) && name.includes('(')) {
    if (/(blocks|blocker|blocking|blockiert|bloque|bloquea|bloqueia|차단)$/.test(word))
      return INWARD.test(word) ? 'blockedBy' : 'blocks'
    return /duplicate$/.test(key) ? (INWARD.test(word) ? 'skip' : 'duplicateOf') : 'related'
  }
  if (CREATOR.includes(key))
    return REPORTER.some((other) => tables[0]?.headers.has(other)) ? 'skip' : 'author'
  if (NOISE.test(word) || WATCHERS.includes(key) || IS_ID.test(name)) return 'skip'
  if (values.length > 0 && values.every((value) => /^\[.*\]\(<?http\S+\)$/.test(value))) return 'attachments'
  return values.length > 0 && values.every((value) => splitComment(value).date) ? 'comments' : undefined
}

/** Turns wiki markup into Markdown, and account ids into names. */
function prepare(rows: Row[], headers: Table['headers']): Row[] {
  const names = namesByAccount(rows, headers)
  const nameOf = (account: string) => names.get(account) ?? account
  return rows.map((row) => {
    const attached = [...row.cells.values()].flat().map((value) => ATTACHMENT.exec(value))
    const files = new Map(attached.flatMap((match) => (match ? [[match[1] ?? '', match[2] ?? '']] : [])))
    const toMarkdown = (text: string) => wikiToMarkdown(text, { nameOf, files })
    function convert(key: string, value: string): string {
      const { date, author = '', body } = splitComment(value)
      const property = meaningOf(key)?.property
      const [, file, url] = (date && property !== 'comments' && ATTACHMENT.exec(value)) || []
      if (file && url) return fileLink(file, url)
      if (date) return `${date};${nameOf(author).replaceAll(';', ',')};${toMarkdown(body)}`
      return property === 'body' || property === 'comments' || (property !== 'title' && value.includes('\n'))
        ? toMarkdown(value)
        : value
    }
    return {
      ...row,
      cells: new Map(
        Array.from(row.cells, ([key, values]) => [key, values.map((value) => convert(key, value))]),
      ),
    }
  })
}

/** Beside each column of people is one of their ids: “Reporter Id”, “ID des Autors”. */
function namesByAccount(rows: Row[], headers: Table['headers']): Map<string, string> {
  const names = new Map<string, string>()
  const people = [...(HEADER_KEYS.author ?? []), ...(HEADER_KEYS.assignees ?? []), ...WATCHERS, 'projectlead']
  for (const key of people) {
    const stem = wordKey(headers.get(key)?.split(' ').at(-1) ?? '').slice(0, 6)
    const [idKey] = [...headers]
      .filter(([other, name]) => stem && IS_ID.test(name) && other.includes(stem))
      .map(([other]) => other)
      .sort((a, b) => a.length - b.length)
    for (const { cells } of idKey ? rows : []) {
      const [named = [], ids = []] = [cells.get(key), cells.get(idKey ?? '')]
      if (named.length === ids.length)
        for (const [index, id] of ids.entries()) names.set(id, named[index] ?? id)
    }
  }
  return names
}
