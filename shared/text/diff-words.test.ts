import fc from 'fast-check'
import { expect, test } from 'vitest'
import { diffWords } from './diff-words.ts'

test('shows a rewritten phrase as one change', () => {
  expect(diffWords('It fails on every start.', 'It fails after an update.')).toEqual([
    { text: 'It fails ', change: 'same' },
    { text: 'on every start', change: 'removed' },
    { text: 'after an update', change: 'added' },
    { text: '.', change: 'same' },
  ])
})

test('the parts spell both texts and keep every character whole', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n', '\r', '- ', '語', '😀', '😁'),
    maxLength: 30,
  })
  fc.assert(
    fc.property(text, text, (before, after) => {
      const parts = diffWords(before, after)
      const without = (change) => parts.flatMap((part) => (part.change === change ? [] : part.text)).join('')
      expect([without('added'), without('removed')]).toEqual([before, after])
      expect(parts.every((part) => part.text.isWellFormed())).toBe(true)
    }),
    { seed: 1, numRuns: 2000 },
  )
})
