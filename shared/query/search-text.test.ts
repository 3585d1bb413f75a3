import { expect, test } from 'vitest'
import { parseQuery } from './parse-query.ts'
import { containsTerm, searchableText } from './search-text.ts'
import { textTerms } from './text-terms.ts'

const searchable = searchableText({
  body: 'Naïve parser',
  comments: [{ body: 'first' }, { body: 'second' }, { body: 'secret', deletedAt: 1 }],
})

test.each([
  ['NAIVE -first first', [true, true]],
  ['naive first in:body', [true, false]],
  ['naive first in:title,comments', [false, true]],
  ['naive in:title', []],
  ['secret firstsecond "first second"', [false, false, false]],
])('the long-text searches of %j find %j', (text, found) => {
  expect(textTerms(parseQuery(text)).map((term) => containsTerm(searchable, term))).toEqual(found)
})

test('the same word in different places is a different search', () => {
  const keys = ['a', 'a in:body', 'a in:comments'].map((text) => textTerms(parseQuery(text))[0].key)
  expect(new Set(keys).size).toBe(3)
})
