import { fieldKey } from '../model/custom-field.ts'
import { PRIORITIES } from '../model/issue.ts'
import { parseNumber, parsePeriod, parseRange } from './parse-range.ts'
import {
  DATE_FIELDS,
  FIELD_PREFIX,
  type Name,
  PERSON_ROLES,
  PROPERTIES,
  type QueryNode,
  SORT_KEYS,
  type Sort,
  STATES,
  TERM_KINDS,
} from './query.ts'

/** `read` takes one folded value, and gives null for one that is not what the qualifier `expects`. */
type Qualifier = { expects: string; read: (value: Name) => QueryNode | null }

export const oneOf = <T extends string>(choices: readonly T[], text: string) =>
  choices.find((choice) => choice === text)

export const listed = (choices: readonly string[]) =>
  `${choices.slice(0, -1).join(', ')} or ${choices.at(-1)}`

const qualifier = <T>(
  expects: string,
  parse: (text: string) => T | null | undefined,
  toNode: (parsed: T, value: Name) => QueryNode,
): Qualifier => ({
  expects,
  read(value) {
    const parsed = parse(value.text)
    return parsed === null || parsed === undefined ? null : toNode(parsed, value)
  },
})

const choice = <T extends string>(choices: readonly T[], toNode: (chosen: T) => QueryNode) =>
  qualifier(listed(choices), (text) => oneOf(choices, text), toNode)

export const fieldNamed = (text: string) =>
  (text.startsWith(FIELD_PREFIX) && fieldKey(text.slice(FIELD_PREFIX.length))) || null

function parsePresence(text: string): QueryNode | null {
  const field = fieldNamed(text)
  if (field) return { type: 'has-field', field }
  const property = oneOf(PROPERTIES, text) ?? oneOf(PROPERTIES, text.replace(/s$/, ''))
  return property ? { type: 'has', property } : null
}

export function parseIssueNumber(text: string) {
  const digits = /^#?(\d+)$/.exec(text)?.[1]
  return digits ? Number(digits) : null
}

const each = <T extends string>(names: readonly T[], make: (name: T) => Qualifier) =>
  names.map((name): [string, Qualifier] => [name, make(name)])

const QUALIFIERS = new Map<string, Qualifier>([
  ...each(['is', 'state'], () => choice(STATES, (state) => ({ type: 'is', state }))),
  ['has', qualifier(listed(PROPERTIES), parsePresence, (node) => node)],
  ['no', qualifier(listed(PROPERTIES), parsePresence, (child) => ({ type: 'not', child }))],
  ['priority', choice(PRIORITIES, (priority) => ({ type: 'priority', priority }))],
  ['parent', qualifier('an issue’s number', parseIssueNumber, (number) => ({ type: 'parent', number }))],
  [
    'comments',
    qualifier(
      'a count such as 3, >10 or 1..5',
      (text) => parseRange(text, parseNumber),
      (range) => ({ type: 'comments', range }),
    ),
  ],
  [
    'days-to-close',
    qualifier(
      'a number of days such as 0, >30 or 1..6',
      (text) => parseRange(text, parseNumber),
      (range) => ({ type: 'days-to-close', range }),
    ),
  ],
  ...each(TERM_KINDS, (kind) => ({ expects: 'a name', read: (name) => ({ type: 'term', kind, name }) })),
  ...each(PERSON_ROLES, (role) =>
    qualifier(
      'a name or @me',
      (text) => (text === '@' ? null : text),
      (_, name) => ({ type: 'person', role, name }),
    ),
  ),
  ...each(DATE_FIELDS, (field) =>
    qualifier(
      'a date such as >2026-01-31, 2026-01..2026-03 or >=@today-7d',
      (text) => parseRange(text, parsePeriod),
      (range) => ({ type: 'date', field, range }),
    ),
  ),
])

export function findQualifier(name: string): Qualifier | undefined {
  const field = fieldNamed(name)
  if (!field) return QUALIFIERS.get(name)
  return {
    expects: 'a value, or a range such as >3',
    read: (value) => (/^[<>]=?$/.test(value.text) ? null : { type: 'field', field, value }),
  }
}

/** Without a direction, the soonest due date comes first, and otherwise the newest or highest value. */
export function parseSort(text: string): Sort | undefined {
  if (fieldNamed(text)) {
    const field = fieldNamed(text.replace(/-(asc|desc)$/, ''))
    return { key: `${FIELD_PREFIX}${field}`, direction: text.endsWith('-asc') ? 'asc' : 'desc' }
  }
  const [name = '', suffix = ''] = text.split('-')
  const key = oneOf(SORT_KEYS, name)
  if (!key) return undefined
  const direction = suffix ? (['asc', 'desc'] as const).find((word) => word.startsWith(suffix)) : undefined
  if (suffix && !direction) return undefined
  return { key, direction: direction ?? (key === 'due' ? 'asc' : 'desc') }
}
