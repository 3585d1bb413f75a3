import { choicesOf, type Field } from '../model/custom-field.ts'
import { PRIORITIES } from '../model/issue.ts'
import { peopleOn } from '../model/people-on.ts'
import { personName } from '../model/person.ts'
import type { Summary } from '../model/summary.ts'
import { liveTerms, type Term } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import { fieldQualifiers } from './match-field.ts'
import { parseNumber, parsePeriod, parseRange } from './parse-range.ts'
import { oneOf } from './qualifiers.ts'
import { PERSON_ROLES, PROPERTIES, SORT_KEYS, type State, type TextPlace } from './query.ts'

const EXAMPLES = 50
const EXAMPLE_CHARS = 80

export type ValueSource = { tracker: Tracker; summaries: readonly Summary[] }
export type Value = { value: string; detail?: string }

export type Values = {
  values: Value[]
  /** Where the values are only examples: whether some other folded text is a whole value too. */
  accepts?(text: string): boolean
}

const explained = (details: Record<string, string>) =>
  Object.entries(details).map(([value, detail]) => ({ value, detail }))
const plain = (values: readonly string[]): Values => ({ values: values.map((value) => ({ value })) })
const named = (terms: Term[]) => plain(liveTerms(terms).map(({ name }) => name))

const STATES = explained({
  open: 'Not finished',
  closed: 'Done or cancelled',
  blocked: 'Waits for an open issue',
  triage: 'A report that nobody has accepted',
  unsynced: 'Has changes only on this device',
  conflicted: 'Has a conflict to resolve',
  deleted: 'In the trash',
} satisfies Record<State, string>)

const PLACES = explained({
  title: 'Titles',
  body: 'Descriptions',
  comments: 'Comments',
} satisfies Record<TextPlace, string>)

const isDateRange = (text: string) => parseRange(text, parsePeriod) !== null
const isNumberRange = (text: string) => parseRange(text, parseNumber) !== null

const PAST: Values = {
  values: explained({
    '@today': 'Today',
    '>=@today-7d': 'In the last 7 days',
    '>=@today-1m': 'In the last month',
    '<@today-1m': 'Over a month ago',
    '<@today-1y': 'Over a year ago',
  }),
  accepts: isDateRange,
}

const AHEAD: Values = {
  values: explained({
    '<@today': 'Before today',
    '@today': 'Today',
    '@today..@today+7d': 'In the next 7 days',
    '@today..@today+1m': 'In the next month',
    '>@today': 'After today',
  }),
  accepts: isDateRange,
}

/** What can follow a qualifier's colon. */
export function qualifierValues(qualifier: string, source: ValueSource): Values {
  const { tracker } = source
  const fields = fieldQualifiers(tracker)
  const fieldNames = [...new Set(fields.map((each) => each.qualifier))]
  if (oneOf(PERSON_ROLES, qualifier)) return people(source, qualifier === 'assignee')
  switch (qualifier) {
    case 'is':
      return { values: STATES }
    case 'in':
      return { values: PLACES }
    case 'status':
      return named(tracker.statuses)
    case 'label':
      return named(tracker.labels.toSorted((a, b) => a.name.localeCompare(b.name)))
    case 'milestone':
      return named(tracker.milestones)
    case 'priority':
      return plain(PRIORITIES.toReversed())
    case 'has':
    case 'no':
      return plain([...PROPERTIES, ...fieldNames])
    case 'sort':
      return plain([...SORT_KEYS, ...fieldNames].flatMap((key) => [`${key}-desc`, `${key}-asc`]))
    case 'created':
    case 'updated':
    case 'closed':
      return PAST
    case 'due':
      return AHEAD
    case 'days-to-close':
      return {
        values: explained({ '0': 'Within a day', '<7': 'Within a week', '>30': 'More than 30 days' }),
        accepts: isNumberRange,
      }
    case 'comments':
      return {
        values: explained({ '0': 'None', '1..5': 'From 1 to 5', '>10': 'More than 10' }),
        accepts: isNumberRange,
      }
  }
  const field = fields.find((each) => each.qualifier === qualifier)?.field
  return field ? fieldValues(field, source) : plain([])
}

function fieldValues(field: Field, { tracker, summaries }: ValueSource): Values {
  if (field.type === 'checkbox') return plain(['yes', 'no'])
  if (field.type === 'date') return { ...AHEAD, values: [...AHEAD.values, ...PAST.values.slice(1, 3)] }
  if (field.type !== 'text' && field.type !== 'number') return named(choicesOf(tracker, field))

  const used = new Set<string>()
  for (const { fields } of summaries) {
    const value = fields?.[field.id]
    if (value && value.length <= EXAMPLE_CHARS && used.add(value).size === EXAMPLES) break
  }
  return field.type === 'number'
    ? { ...plain([...used].sort((a, b) => Number(a) - Number(b))), accepts: isNumberRange }
    : { ...plain([...used]), accepts: (text) => text !== '' }
}

/** Members first, then those who appear on issues. */
function people({ tracker: { members }, summaries }: ValueSource, assigneesOnly: boolean): Values {
  const current = members.filter(({ role }) => role !== null).map(({ id }) => id)
  const ids = [...current, ...peopleOn(summaries)[assigneesOnly ? 'assignees' : 'everyone']]
  const names = new Set(ids.map((person) => personName(members, person)))
  return { values: [{ value: '@me', detail: 'You' }, ...plain([...names]).values] }
}
