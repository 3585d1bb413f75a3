import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyPatches, makePatches, revertPatches } from './patch.ts'
import { prose } from './testing/prose.ts'

/** How the first release reverts one patch. It reads the same history. */
const revertOne = (text, { offset, removed, added }) =>
  text.slice(0, offset) + removed + text.slice(offset + added.length)

function expectRoundTrip(before, after) {
  const patches = makePatches(before, after)
  expect(applyPatches(before, patches)).toBe(after)
  expect(revertPatches(after, patches)).toBe(before)
  expect(patches.reduceRight(revertOne, after)).toBe(before)
  expect(patches.every(({ removed, added }) => removed.isWellFormed() && added.isWellFormed())).toBe(true)
  return patches
}

test('a patch holds only the lines that changed', () => {
  expect(makePatches('a\n- [ ] b\nc', 'a\n- [x] b\nc')).toEqual([
    { offset: 2, removed: '- [ ] b', added: '- [x] b' },
  ])
})

test('equal texts need no patch', () => {
  expect(makePatches('a', 'a')).toEqual([])
})

test('any patches apply and revert, together or one by one, and split no emoji', () => {
  const long = [prose(1, 90), 'x'.repeat(120), '😀'.repeat(60)]
  const text = fc.string({ unit: fc.constantFrom('a', 'b', ' ', '\n', '😀', '😁', ...long) })
  fc.assert(
    fc.property(text, text, (before, after) => void expectRoundTrip(before, after)),
    { seed: 1, numRuns: 1000 },
  )
})

test('two words with one hash are still told apart', () => {
  expect(expectRoundTrip('costarring', 'liquid')).toHaveLength(1)
})

test.each([
  ['lines', prose(1, 20_000)],
  ['one line', prose(1, 20_000, Number.POSITIVE_INFINITY)],
  ['one repeated line', 'the same\n'.repeat(2000)],
  ['one word', 'x'.repeat(20_000)],
  ['text without spaces', '今日は晴れです。'.repeat(2500)],
])('a change at both ends of %s gives two small patches', (_, middle) => {
  const patches = expectRoundTrip(`1${middle}2`, `3${middle}4`)
  expect(patches).toHaveLength(2)
  expect(JSON.stringify(patches).length).toBeLessThan(250)
})
