import { groupBy } from '../../group-by.ts'
import { LIMITS } from '../../limits.ts'
import type { SourceComment, SourceIssue } from '../neutral.ts'
import type { DateOrder, Property } from '../options.ts'
import { holdsLists, readFieldValues, splitList } from '../values/field-values.ts'
import { isBlank, priorityReader } from '../values/keywords.ts'
import { isDate, readDate } from '../values/read-date.ts'
import { wordKey } from '../values/vocabulary.ts'
import { meaningOf } from './header-names.ts'
import type { MappedColumn } from './map-columns.ts'
import type { Row, TableFormat } from './table.ts'

/** What a row says without regard to other rows. */
export type RowIssue = Omit<SourceIssue, 'key' | 'number' | 'status'>

/** A value that is not what its column should hold. */
export type Misfit = { column: string; value: string; expected: string; place: string }

const MOST_IN_A_LIST = 200
const EXPECTED = {
  text: 'a short text',
  number: 'a number',
  date: 'a date',
  checkbox: 'yes or no',
  choice: 'a short name',
  choices: 'a list of short names',
}

export const valuesIn = ({ cells }: Row, { key }: MappedColumn) =>
  [...new Set(cells.get(key))].filter((value) => !isBlank(value))

/** Jira writes a comment as `date;author;text`. */
export function splitComment(text: string) {
  const [, date = '', author, body = ''] = /^([^;\n]{6,60});([^;\n]{0,200});(.*)$/s.exec(text) ?? []
  return isDate(date) ? { date, author: author || undefined, body } : { body: text }
}

/** Reads rows by their mapped columns. A value that fits nowhere is kept below the description, and reported. */
export function rowReader(
  columns: MappedColumn[],
  format: TableFormat,
  order: DateOrder,
  report: (misfit: Misfit) => void,
) {
  const byTarget = groupBy(columns, ({ to }) => to)
  const columnsFor = (target: Property | 'field') => byTarget.get(target) ?? []
  const readPriority = priorityReader(columnsFor('priority').flatMap(({ values }) => values))
  const listsPeople = columnsFor('assignees').some(
    ({ key, values }) => /s$|username/.test(key) || holdsLists(values),
  )

  return (row: Row): RowIssue => {
    const kept: string[] = []
    function keep(column: string, value: string, expected: string) {
      kept.push(`**${column}:** ${value}`)
      report({ column, value, expected, place: row.place })
    }
    function all<T>(
      property: Property,
      expected: string,
      read: (value: string) => T | undefined,
      most = 1,
      splits = false,
    ) {
      const results: T[] = []
      for (const column of columnsFor(property)) {
        const values = valuesIn(row, column)
        for (const value of splits && !format.hasSingleValues ? values.flatMap(splitList) : values) {
          const result = results.length < most ? read(value) : undefined
          if (result !== undefined) results.push(result)
          else keep(column.name, value, results.length < most ? expected : 'the only one')
        }
      }
      return results
    }
    const texts = (property: Property) => columnsFor(property).flatMap(({ key }) => row.cells.get(key) ?? [])
    const date = (property: Property) => all(property, 'a date', (value) => readDate(value, order), 2)[0]
    const name = (value: string) => (value.length <= LIMITS.nameChars ? value : undefined)

    const fields = new Map<string, string[]>()
    for (const column of columnsFor('field')) {
      if (!column.field || !row.cells.has(column.key)) continue
      const values = valuesIn(row, column)
      if (values.length === 0) continue
      const read = readFieldValues(values, column.field.type, order)
      if (!read) keep(column.name, values.join(', '), EXPECTED[column.field.type])
      else if (read.length > 0) fields.set(column.field.name, read)
    }

    const created = date('created')
    /** A day with no time must not come before the hour of that day at which the issue was created. */
    function laterTime(property: Property) {
      const moment = date(property)
      return moment && moment.day === created?.day ? Math.max(moment.time, created.time) : moment?.time
    }

    const colors = new Map(row.known?.labels?.map(({ name, color }) => [name, color]))
    const issue = {
      title: [...new Set(texts('title'))].join(' ').replace(/\s*[\n\t]\s*/g, ' '),
      priority: all('priority', 'a priority', readPriority)[0],
      labels: all('labels', '', (name) => ({ name, color: colors.get(name) }), MOST_IN_A_LIST, true),
      assignees: all('assignees', 'a name', name, MOST_IN_A_LIST, listsPeople).filter(
        (name) => !/^(unassigned|none|nobody(@.*|;.*)?)$/i.test(name),
      ),
      milestone: all('milestone', '', (name) => ({ name }))[0],
      author: all('author', 'a name', name)[0],
      url: all('url', 'an address', (value) =>
        /^https?:\/\/\S{1,1900}$/.test(value) ? value : undefined,
      )[0],
      dueOn: date('due')?.day,
      createdAt: created?.time,
      updatedAt: laterTime('updated'),
      closedAt: laterTime('closed'),
      comments: readComments(texts('comments'), order),
      commentCount: row.known?.commentCount,
      fields: fields.size > 0 ? fields : undefined,
    }
    const files = texts('attachments').map((link) => `- ${link}`)
    const body = [
      ...sectionsOf(row, columnsFor('body'), format),
      ...kept,
      files.length > 0 && `**Attachments**\n\n${files.join('\n')}`,
    ]
    return { ...issue, body: body.filter(Boolean).join('\n\n') }
  }
}

/** The description itself comes first, and other long text follows under its column's name. */
function sectionsOf({ cells }: Row, columns: MappedColumn[], { fieldName = (name) => name }: TableFormat) {
  const main = columns.find(({ key }) => meaningOf(key)?.property === 'body') ?? columns[0]
  const textOf = (column?: MappedColumn) => [...new Set(column && cells.get(column.key))].join('\n\n')
  const others = columns.filter((column) => column !== main && cells.has(column.key))
  return [textOf(main), ...others.map((column) => `**${fieldName(column.name)}**\n\n${textOf(column)}`)]
}

/** A comment has no id here, and its time is in the zone of whoever exported it. So its text is its key. */
function readComments(texts: string[], order: DateOrder): SourceComment[] {
  const seen = new Map<string, number>()
  return texts
    .filter((text) => !isBlank(text))
    .map((text) => {
      const { date, author, body } = splitComment(text)
      const key = wordKey(body)
      seen.set(key, (seen.get(key) ?? 0) + 1)
      return {
        key: `${seen.get(key)} ${key}`,
        author,
        body,
        createdAt: date ? readDate(date, order)?.time : undefined,
      }
    })
}
