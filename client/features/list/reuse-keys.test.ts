import fc from 'fast-check'
import { expect, test } from 'vitest'
import { reuseKeys } from './reuse-keys.ts'

const keysOf = (ids) => new Map([...ids].map((id, key) => [id, key]))
const after = (before, ids, staying) =>
  [...reuseKeys(keysOf(before), [...ids], (id) => staying.includes(id)).values()].join('')

test('rows are rewritten in place around those that stay, and never moved', () => {
  expect(after('abc', 'cxyz', '')).toBe('0123')
  expect(after('abc', 'bcd', 'bcd')).toBe('123')
  expect(after('abcd', 'xycz', 'c')).toBe('0123')
  expect(after('abcd', 'xybz', 'b')).toBe('0412')
  expect(after('abc', 'axc', 'abc')).toBe('032')
})

test('no two rows share a key, and one that stays keeps its own', () => {
  const ids = fc.shuffledSubarray([...'abcdefgh'])
  fc.assert(
    fc.property(ids, ids, ids, (before, now, staying) => {
      const keys = reuseKeys(keysOf(before), now, (id) => staying.includes(id))
      expect(new Set(keys.values()).size).toBe(now.length)
      for (const id of now.filter((id) => staying.includes(id) && before.includes(id)))
        expect(keys.get(id)).toBe(before.indexOf(id))
    }),
    { seed: 1 },
  )
})
