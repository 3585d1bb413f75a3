import { handleOf } from '../model/person.ts'
import { findTermByName, type Term } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import { readyToExtend } from '../query/outline.ts'
import { parseQuery } from '../query/parse-query.ts'
import { type Condition, conditionsOf, type QueryNode } from '../query/query.ts'
import { tokenize, type Word } from '../query/tokenize.ts'

/** Gives the query for those of a filter's matches, in any state, that also satisfy some words. */
export function narrowFilter(filter: string, tracker: Tracker): (words: string) => string {
  const text = withoutState(filter).trim()
  const ready = readyToExtend(text)
  if (!conditionsOf(parseQuery(filter).tree).some((condition) => isHalfTyped(condition, tracker))) {
    return (words) => `${ready} ${words}`.trim()
  }
  // A half-typed name stands for all that it begins only while it ends the query, so nothing may follow it.
  const unclosed = ready.startsWith(text) ? text : ready.slice(0, text.length + 1)
  return (words) => `${words} ${unclosed}`
}

function isHalfTyped(condition: Condition, { statuses, labels, milestones, members }: Tracker) {
  if (condition.type === 'field') return condition.value.unfinished
  if (!('name' in condition) || !condition.name.unfinished) return false
  const { text } = condition.name
  if (condition.type === 'person')
    return text !== '@me' && !members.some(({ name }) => handleOf(name) === text)
  return !findTermByName<Term>(
    { status: statuses, label: labels, milestone: milestones }[condition.kind],
    text,
  )
}

/** Each word goes with the operators before it, which would otherwise fall on the next. */
const withoutState = (filter: string) =>
  tokenize(filter).reduceRight((rest, token, index, tokens) => {
    if (token.type !== 'word' || !isRequiredState(filter, token)) return rest
    const kept = tokens.slice(0, index).findLastIndex(({ type }) => type !== 'NOT' && type !== 'AND')
    return rest.slice(0, tokens[kept + 1]?.start) + rest.slice(token.end).trimStart()
  }, filter)

/** Parentheses hide this from the text, so the parser is asked: would there be one fewer with another word here? */
function isRequiredState(filter: string, { start, end }: Word) {
  if (!isState(parseQuery(filter.slice(start, end)).tree)) return false
  const withOther = `${filter.slice(0, start)}word${filter.slice(end)}`
  return requiredStates(withOther) < requiredStates(filter)
}

function requiredStates(filter: string) {
  const { tree } = parseQuery(filter)
  return (tree?.type === 'and' ? tree.children : [tree]).filter(isState).length
}

const isState = (node: QueryNode | null) =>
  node?.type === 'is' && (node.state === 'open' || node.state === 'closed')
