import { type Destination, mapImport } from '#shared/import/map-import.ts'
import {
  type ColumnMapping,
  type ImportOptions,
  type ImportQuestion,
  PROPERTIES,
} from '#shared/import/options.ts'
import type { Reading } from '#shared/import/read-import.ts'
import { FIELD_TYPES } from '#shared/model/custom-field.ts'
import { nameSchema } from '#shared/model/fields.ts'
import { findTermByName, sameName } from '#shared/model/term.ts'
import { STATUS_CATEGORIES } from '#shared/model/tracker.ts'
import { StartupError } from '../startup-error.ts'

export type ImportFlags = Pick<ImportOptions, 'format' | 'encoding' | 'dateOrder'> &
  Partial<Record<'url' | 'token' | 'tracker' | 'name', string>> &
  Partial<Record<'column' | 'status' | 'person', string[]>> & { dryRun?: boolean; json?: boolean }

const FLAGS = { encoding: '--encoding', dateOrder: '--date-order' }

/** Maps what was read as the flags say. Stops at a flag that names nothing, and at a question that none answers. */
export function applyFlags(reading: Reading, flags: ImportFlags, into: Destination) {
  const { format, encoding, dateOrder } = flags
  const columns = pairs(flags.column, '--column').map(
    ([name, target]) => [name, columnMapping(target)] as const,
  )
  const base = { format, encoding, dateOrder, columns: Object.fromEntries(columns) }
  const found = mapImport(reading, base, into)
  if (found.questions[0]) throw new StartupError(asked(found.questions[0]))
  for (const [name] of columns) find(found.columns, name, '--column', 'The files’ columns')

  const statuses = pairs(flags.status, '--status').map(([name, target]) => {
    const status = find(found.statuses, name, '--status', 'The files’ statuses')
    const category = STATUS_CATEGORIES.find((each) => target.endsWith(`:${each}`))
    const to = category ? target.slice(0, target.lastIndexOf(':')) : target
    const existing = findTermByName(into.statuses, to)
    if (!nameSchema.safeParse(to).success)
      throw new StartupError(`--status: “${to}” cannot be a status’s name.`)
    if (category && existing && existing.category !== category) {
      throw new StartupError(
        `--status: the tracker’s “${existing.name}” is ${existing.category}, not ${category}.`,
      )
    }
    return [status.name, { name: to, category: category ?? status.mapping.category }]
  })
  const people = pairs(flags.person, '--person').map(([name, member]) => [
    find(found.people, name, '--person', 'The files’ people').name,
    member && !flags.dryRun ? find(into.members, member, '--person', 'The tracker’s members').id : null,
  ])
  const data = mapImport(
    reading,
    { ...base, statuses: Object.fromEntries(statuses), people: Object.fromEntries(people) },
    into,
  )
  if (data.overLimit) throw new StartupError(data.overLimit)
  return data
}

const asked = ({ option, message, answers }: ImportQuestion) =>
  `${message} Add ${answers.map(({ value, example }) => `${FLAGS[option]} ${value} for “${example}”`).join(', or ')}.`

const pairs = (values: string[] = [], flag: string) =>
  values.map((value): [string, string] => {
    const at = value.lastIndexOf('=')
    if (at < 1) throw new StartupError(`${flag} takes NAME=VALUE, not “${value}”.`)
    return [value.slice(0, at).trim(), value.slice(at + 1).trim()]
  })

function find<T extends { name: string }>(all: T[], name: string, flag: string, what: string): T {
  const found = all.find((each) => each.name === name) ?? all.find((each) => sameName(each.name, name))
  if (found) return found
  const names = all
    .slice(0, 30)
    .map((each) => each.name)
    .join(', ')
  throw new StartupError(
    `${flag}: there is no “${name}”. ${what}: ${names || 'none'}${all.length > 30 ? ', …' : '.'}`,
  )
}

function columnMapping(target: string): ColumnMapping {
  const mappings = new Map<string, ColumnMapping>([
    ...['skip', 'field', ...Object.keys(PROPERTIES)].map((to) => [to, { to } as ColumnMapping] as const),
    ...FIELD_TYPES.map((type) => [`field:${type}`, { to: 'field', type }] as const),
  ])
  const mapping = mappings.get(target)
  if (!mapping) throw new StartupError(`--column: “${target}” is none of ${[...mappings.keys()].join(', ')}.`)
  return mapping
}
