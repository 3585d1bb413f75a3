import { expect, test } from 'vitest'
import { SlotIds } from './slot-ids.ts'

test.each([2, 1000])('every hit is found and nothing else, when one issue in %i is a hit', (every) => {
  const ids = Array.from({ length: 10_000 }, (_, slot) => `issue-${slot}`)
  const slots = [...ids.keys()].filter((slot) => slot % every === 0)
  const table = new SlotIds()
  table.append(ids.slice(0, 500))
  table.append(ids.slice(500))
  const hits = table.at(Uint32Array.from(slots))
  expect([...ids, 'unknown'].filter((id) => hits.has(id))).toEqual(slots.map((slot) => ids[slot]))
})
