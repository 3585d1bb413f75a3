import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseQuery } from './parse-query.ts'
import { queryText } from './testing/query-text.ts'
import { find } from './testing/sample-list.ts'

test('no input throws, and the result is plain data', () => {
  fc.assert(
    fc.property(fc.oneof(queryText, fc.string({ unit: 'binary' })), (text) => {
      const query = parseQuery(text)
      expect(JSON.parse(JSON.stringify(query))).toEqual(query)
      find(text)
    }),
    { seed: 11, numRuns: 3000 },
  )
})

test('an unknown qualifier is searched as text, with a hint', () => {
  expect(parseQuery('Error:')).toMatchObject({
    tree: { type: 'text', needle: 'error:' },
    hints: [expect.stringContaining('searched as text')],
  })
})

test.each(['is:op', 'created:2026-02-30', 'created:2026-01-01T10:00+99:99', 'comments:many', 'sort:size'])(
  '%j is ignored, with a hint that names it',
  (text) => {
    expect(parseQuery(text)).toMatchObject({ tree: null, hints: [expect.stringContaining(text)] })
  },
)

test('text past the length limit is ignored, with a hint that names the limit', () => {
  expect(parseQuery(`a${' '.repeat(2000)}b`)).toMatchObject({
    tree: { needle: 'a' },
    hints: [expect.stringContaining('2,000 characters')],
  })
})

test('parentheses past the depth limit are ignored, with a hint that names the limit', () => {
  const nested = (depth) => parseQuery(`${'('.repeat(depth)}a${')'.repeat(depth)}`)
  expect(nested(20).hints).toEqual([])
  expect(nested(900)).toMatchObject({ tree: { needle: 'a' }, hints: [expect.stringContaining('20 levels')] })
})
