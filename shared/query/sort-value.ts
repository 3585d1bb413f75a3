import { choiceIdsIn, choicesOf, hasChoices } from '../model/custom-field.ts'
import { PRIORITIES } from '../model/issue.ts'
import { rankOf, type Summary } from '../model/summary.ts'
import { liveTerms } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import { fold } from '../text/fold.ts'
import { fieldsNamed } from './match-field.ts'
import { fieldNamed, oneOf } from './qualifiers.ts'
import { SORT_KEYS, type Sort } from './query.ts'

type Read = (summary: Summary) => number | string | undefined

const BUILT_IN: Record<(typeof SORT_KEYS)[number], Read> = {
  created: (summary) => summary.createdAt,
  updated: (summary) => summary.updatedAt,
  priority: (summary) => PRIORITIES.indexOf(summary.priority),
  due: (summary) => summary.dueAt,
  comments: (summary) => summary.commentCount,
  number: (summary) => summary.number,
  manual: rankOf,
}

/** What an order compares. Choices go by their place among the field's. */
export function sortValue(key: Sort['key'], tracker: Tracker): Read {
  const builtIn = oneOf(SORT_KEYS, key)
  if (builtIn) return BUILT_IN[builtIn]

  const [field] = fieldsNamed(tracker, fieldNamed(key) ?? '')
  if (!field) return () => undefined
  const choiceIds = liveTerms(choicesOf(tracker, field)).map(({ id }) => id)
  return ({ fields }) => {
    const value = fields?.[field.id]
    if (value === undefined) return undefined
    if (!hasChoices(field)) return field.type === 'number' ? Number(value) || 0 : fold(value)
    const place = choiceIds.findIndex((id) => choiceIdsIn(value).includes(id))
    return place < 0 ? undefined : place
  }
}
