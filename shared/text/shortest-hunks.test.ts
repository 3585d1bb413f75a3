import { diffArrays } from 'diff'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { shortestHunks } from './shortest-hunks.ts'

const tokens = fc.int32Array({ min: 0, max: 3, maxLength: 30, size: 'max' })
const whole = (before, after) => ({ from: 0, to: before.length, newFrom: 0, newTo: after.length })
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0)

test('the hunks make the change, with as few edits as another implementation needs', () => {
  const property = fc.property(tokens, tokens, (before, after) => {
    const hunks = shortestHunks(before, after, whole(before, after), 10_000, { steps: 10_000 })
    const changed = [...before]
    for (const { from, to, newFrom, newTo } of hunks.toReversed())
      changed.splice(from, to - from, ...after.slice(newFrom, newTo))
    expect(changed).toEqual([...after])
    expect(sum(hunks.map(({ from, to, newFrom, newTo }) => to - from + newTo - newFrom))).toBe(
      sum(
        diffArrays([...before], [...after]).map(({ added, removed, count }) =>
          added || removed ? count : 0,
        ),
      ),
    )
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('a search stops at its limit, and is charged for the tokens that it reads', () => {
  let reads = 0
  const before = new Proxy(
    Array.from({ length: 5000 }, (_, at) => (at % 50 === 0 ? 1 : 0)),
    { get: (list, key) => (key === 'length' ? list.length : ++reads && list[key]) },
  )
  const after = new Int32Array(5000)
  const budget = { steps: 3000 }
  expect(shortestHunks(before, after, whole(before, after), 1000, budget)).toBeNull()
  expect(budget.steps).toBeGreaterThan(1900)
  expect(reads).toBeLessThanOrEqual(4 * (3000 - budget.steps))
})
