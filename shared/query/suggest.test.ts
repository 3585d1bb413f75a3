import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseQuery } from './parse-query.ts'
import { qualifierMeanings } from './qualifier-meanings.ts'
import { complete, suggest } from './suggest.ts'
import { context, find, summaries } from './testing/sample-list.ts'

const labels = [...context.tracker.labels, { id: 'odd', name: 'say "hi", (all)' }, { id: 'e', name: 'Été' }]
const source = { tracker: { ...context.tracker, labels }, summaries }

/** `|` is the caret. */
const at = (marked) => suggest(marked.replace('|', ''), marked.indexOf('|'), source)
const offered = (marked) => at(marked)?.suggestions.map(({ value }) => value)
function takeFirst(marked) {
  const completion = at(marked)
  const { text, caret } = complete(marked.replace('|', ''), completion, completion.suggestions[0])
  return `${text.slice(0, caret)}|${text.slice(caret)}`
}

test.each([
  ['la|', ['label:']],
  ['crash -comm|', ['comments:', 'commenter:']],
  ['field.se|', ['field.severity:', 'field.seen-on:']],
  ['sever|', ['field.severity:']],
  ['crash|', []],
  ['state:c|', ['closed', 'conflicted', 'blocked', 'unsynced']],
  ['status:|', ['Todo', 'In progress', 'Done']],
  ['milestone:|', ['v1']],
  ['label:ET|', ['Été']],
  ['-label:bug,bu|', ['bugfix']],
  ['assignee:|', ['@me', 'Ada Lovelace']],
  ['author:oc|', ['octocat']],
  ['involves:@adal|', ['Ada Lovelace']],
  ['priority:h|', ['high']],
  ['no:field.p|', ['field.points', 'field.paid']],
  ['sort:poi|', ['field.points-desc', 'field.points-asc']],
  ['updated:>=@today-|', ['>=@today-7d', '>=@today-1m']],
  ['field.severity:|', ['Minor', 'Major']],
  ['field.points:|', ['5', '13']],
  ['field.paid:|', ['yes', 'no']],
  ['"on sta|', undefined],
  ['std::v|', undefined],
])('“%s” offers %j', (marked, values) => {
  expect(offered(marked)).toEqual(values)
})

test.each([
  ['is:open -la|', 'is:open -label:|'],
  ['status:in|', 'status:"In progress" |'],
  ['status:"in p|', 'status:"In progress" |'],
  ['label:ui,b| crash', 'label:ui,bug |crash'],
  ['label:b|,ui', 'label:bug|,ui'],
  ['(label:u|x) a', '(label:ui|) a'],
  ['label:say|', 'label:"say \\"hi\\", (all)" |'],
  ['label:"say \\"hi\\", (all)",u|', 'label:"say \\"hi\\", (all)",ui |'],
])('“%s” completes to “%s”', (marked, expected) => {
  expect(takeFirst(marked)).toBe(expected)
})

test.each(['label:|', 'label:bu|', 'label:bug,|', 'due:<@|', 'field.|'])('“%s” is unfinished', (marked) => {
  expect(at(marked).pressing).toBe(true)
})

test.each([
  '|',
  'la|',
  'a -|',
  'is:open |',
  'label:bug|',
  'is:op|en',
  'label:"bu"|',
  'comments:1|',
  'due:@today|',
  'field.note:pr|',
])('“%s” can stand as it is', (marked) => {
  expect(at(marked).pressing).toBe(false)
})

test('the parser takes every suggestion, and a name finds its issues', () => {
  for (const qualifier of qualifierMeanings(source.tracker).keys()) {
    for (const { written } of at(`${qualifier}:|`).suggestions)
      expect(parseQuery(`${qualifier}:${written}`).hints).toEqual([])
  }
  expect(find(takeFirst('assignee:love|').replace('|', ''))).toEqual([2])
})

test('in any text, what is replaced touches the caret', () => {
  const piece = fc.constantFrom('label:', 'bu', ',', '"', '\\', '(', ')', '-', ' ', 'OR', 'İ', '@')
  fc.assert(
    fc.property(fc.array(piece), fc.nat(), (pieces, place) => {
      const text = pieces.join('')
      const caret = place % (text.length + 1)
      const { start, end } = suggest(text, caret, source) ?? { start: caret, end: caret }
      return start <= caret && caret <= end && end <= text.length
    }),
  )
})
