import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyDelta, makeDelta } from './delta.ts'

const asSent = (value) => JSON.parse(JSON.stringify(value))

function expectRoundTrip(before, after) {
  const untouched = JSON.stringify(before)
  const delta = makeDelta(before, after)
  expect(delta ? applyDelta(before, asSent(delta)) : before).toEqual(after)
  expect(JSON.stringify(before)).toBe(untouched)
}

test('a delta turns any JSON value into any other', () => {
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(null, true, 0, 1.5, '', 'a'),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(fc.constantFrom('a', 'b', '0', 'length', 'constructor', '__proto__'), tie('value')),
    ),
  }))
  fc.assert(fc.property(value.map(asSent), value.map(asSent), expectRoundTrip), { seed: 1, numRuns: 1000 })
})

test('a delta turns any long text into any other', () => {
  const words = fc.array(fc.constantFrom('fence ', 'gate\n', '🌳', '🌲', 'é'), {
    minLength: 100,
    maxLength: 300,
  })
  const text = words.map((each) => each.join(''))
  fc.assert(fc.property(text, text, expectRoundTrip), { seed: 1, numRuns: 200 })
})

test('a delta is as small as the change', () => {
  const comments = Array.from({ length: 1000 }, (_, id) => ({ id, body: 'Some words. '.repeat(100) }))
  const edited = comments.with(3, { id: 3, body: `Start. ${comments[3].body}End.` })
  const delta = makeDelta({ comments }, { comments: [...edited, { id: 1000, body: 'New' }] })
  expect(JSON.stringify(delta).length).toBeLessThan(300)
  expect(makeDelta({ comments, gone: undefined }, asSent({ comments }))).toBeUndefined()
})
