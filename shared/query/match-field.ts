import { choiceIdsIn, choicesOf, chosenIn, type Field, fieldKey, hasChoices } from '../model/custom-field.ts'
import { liveTerms, termsCalled } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import { fold } from '../text/fold.ts'
import { idsNamed } from './match-names.ts'
import { inRange, withinPeriods } from './match-ranges.ts'
import { parseNumber, parsePeriod, parseRange } from './parse-range.ts'
import { FIELD_PREFIX, type Name } from './query.ts'
import type { QueryContext } from './query-context.ts'
import type { RowTest } from './row.ts'

type ValueTest = (value: string | undefined) => boolean

export const fieldsNamed = ({ fields }: Tracker, key: string) =>
  termsCalled(fields, (name) => fieldKey(name) === key)

/** The fields that a query can name, which leaves out those whose names have no letter or digit. */
export const fieldQualifiers = ({ fields }: Tracker) =>
  liveTerms(fields)
    .map((field) => ({ field, qualifier: `${FIELD_PREFIX}${fieldKey(field.name)}` as const }))
    .filter(({ qualifier }) => qualifier !== FIELD_PREFIX)

/** Without a `wanted` value, any value matches. */
export function matchField(key: string, wanted: Name | undefined, context: QueryContext): RowTest {
  const tests = fieldsNamed(context.tracker, key).map((field) => ({
    id: field.id,
    test: wanted ? equals(field, wanted, context) : isSet(field, context.tracker),
  }))
  return ({ summary }) => tests.some(({ id, test }) => test(summary.fields?.[id]))
}

const isSet =
  (field: Field, tracker: Tracker): ValueTest =>
  (value) =>
    value !== undefined && (!hasChoices(field) || chosenIn(tracker, value).length > 0)

function equals(field: Field, wanted: Name, context: QueryContext): ValueTest {
  const { text } = wanted
  switch (field.type) {
    case 'number': {
      const range = parseRange(text, parseNumber)
      return (value) => range !== null && value !== undefined && inRange(range, Number(value))
    }
    case 'date': {
      const range = parseRange(text, parsePeriod)
      const isWithin = range ? withinPeriods(range, context, true) : () => false
      return (value) => value !== undefined && isWithin(Date.parse(value))
    }
    case 'checkbox':
      return (value) => (value ? ['true', 'yes'] : ['false', 'no']).some((word) => word.startsWith(text))
    case 'text':
      return (value) => value !== undefined && fold(value).includes(text)
    default: {
      const ids = idsNamed(choicesOf(context.tracker, field), wanted)
      return (value) => choiceIdsIn(value).some((id) => ids.has(id))
    }
  }
}
