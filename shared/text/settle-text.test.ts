import fc from 'fast-check'
import { expect, test } from 'vitest'
import { settleText } from './settle-text.ts'

test('the current side is the current text, also once it has been edited back', () => {
  expect(settleText('10 euros', '10 euros', '30 euros')).toMatchObject({
    current: '10 euros',
    other: '30 euros',
  })
})

test('the other side and the combination keep the edits of both to the other lines', () => {
  const current = 'a blue fox ran\n\nTWO\n\nthree'
  expect(settleText('a red fox ran\n\ntwo\n\nthree', current, 'a grey fox sat\n\ntwo\n\nTHREE')).toEqual({
    current,
    other: 'a grey fox sat\n\nTWO\n\nTHREE',
    combined: 'a blue fox ran\n\nTWO\n\nTHREE',
  })
})

test.each([
  ['beside a clash', '10\n- a', '20\n- a\n- X', '30\n- a\n- Y', '20\n- a\n- X\n- Y'],
  ['just above a clash', 'is 10', 'X\nis 20', 'Y\nis 30', 'X\nY\nis 20'],
  ['that are partly the same', 'a', 'a\nN\nX', 'a\nN\nY', 'a\nN\nX\nN\nY'],
  ['inside a removed passage', 'a\nb\nc\nd', 'a\nd', 'a\nb\nY\nc\nd', 'a\nY\nd'],
  ['along with words on the line above', 'a', 'a b\nX', 'a c\nY', 'a b\nX\na c\nY'],
  ['as first drafts', '', 'X', 'Y', 'X\n\nY'],
])('the combination starts with the lines that both added %s', (_, base, current, other, combined) => {
  expect(settleText(base, current, other).combined).toBe(combined)
})

test('no way out loses a word that its side wrote, and the combination loses no added line', () => {
  const action = fc.constantFrom('keep', 'keep', 'remove', 'reword', 'add')
  const script = fc.array(fc.record({ a: action, b: action }), { minLength: 1, maxLength: 6 })
  const write = (steps, side) =>
    steps
      .flatMap(({ [side]: action = 'keep' }, index) => {
        const line = `w${index} v${index}`
        return {
          keep: line,
          remove: [],
          reword: `w${index} ${side}${index}`,
          add: [line, `${side}new${index}`],
        }[action]
      })
      .join('\n')
  const written = (text, pattern) => expect.arrayContaining(text.match(pattern) ?? [])
  const property = fc.property(script, (steps) => {
    const [base, a, b] = ['base', 'a', 'b'].map((side) => write(steps, side))
    const { other, combined } = settleText(base, a, b)
    expect(other.split(/\s/)).toEqual(written(b, /\bb\w+/g))
    expect(combined.split(/\s/)).toEqual(written(a, /\ba\w+/g))
    if (steps.every((step) => step.b !== 'remove'))
      expect(combined.split(/\s/)).toEqual(written(b, /\bbnew\d/g))
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})
