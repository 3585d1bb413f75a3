import { expect, test } from 'vitest'
import { lostChanges } from '../recovery/lost-changes.ts'
import { prose } from '../text/testing/prose.ts'
import { createDesk } from './testing/desk.ts'

const bytesOf = (value) => new TextEncoder().encode(JSON.stringify(value)).length
const rewrite = (desk, value) => desk.run('issue.edit', { body: { base: desk.issue.body, value } })

test.each([
  ['many lines', prose(1, 20_000)],
  ['one line', prose(1, 20_000, Number.POSITIVE_INFINITY)],
])('1,000 edits to both ends of 20 kB in %s leave under 1 MB of history', (_, middle) => {
  const version = (count) => `Draft ${count} ${middle} ends ${count}`
  const desk = createDesk({ body: version(0) })
  for (let count = 1; count <= 1000; count++) rewrite(desk, version(count))
  expect(bytesOf(desk.issue.history)).toBeLessThan(1_000_000)

  // The first release reverts each entry by itself.
  const first = desk.issue.history.reduceRight(
    (text, { patch }) =>
      text.slice(0, patch.offset) + patch.removed + text.slice(patch.offset + patch.added.length),
    desk.issue.body,
  )
  expect(first).toBe(version(0))
})

test('recovery takes an edit in several places as one change', () => {
  const version = (first, last) => `${first}\n${prose(1, 500)}\n${last}`
  const desk = createDesk({ body: version('a', 'a') })
  const backup = rewrite(desk, version('b', 'b'))
  const latest = rewrite(desk, version('c', 'c'))
  expect(lostChanges(latest, backup)).toEqual([
    { slot: { field: 'body' }, change: { base: version('b', 'b'), value: version('c', 'c') } },
  ])
})
