import fc from 'fast-check'
import { expect, test } from 'vitest'
import { makePatch, revertPatch } from './patch.ts'

test('a patch holds only the lines that changed', () => {
  expect(makePatch('a\n- [ ] b\nc', 'a\n- [x] b\nc')).toEqual({
    offset: 2,
    removed: '- [ ] b',
    added: '- [x] b',
  })
})

test('any patch reverts to the text before it, and splits no emoji', () => {
  const text = fc.string({ unit: fc.constantFrom('a', 'b', '\n', '😀', '😁') })
  const property = fc.property(text, text, (before, after) => {
    const patch = makePatch(before, after)
    expect(revertPatch(after, patch)).toBe(before)
    expect(patch.removed.isWellFormed() && patch.added.isWellFormed()).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
