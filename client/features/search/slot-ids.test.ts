import { expect, test } from 'vitest'
import { SlotIds } from './slot-ids.ts'

test('rows are told apart by a second worker too, which has other slots for them', () => {
  const rows = ['a', 'b', 'c', 'unread'].map((id) => ({ id }))
  function found(ids, slots) {
    const worker = new SlotIds()
    for (const id of ids) worker.append([id])
    const hits = worker.at(Uint32Array.from(slots))
    return rows.filter((row) => hits.has(row.id, row)).map(({ id }) => id)
  }
  expect(found(['a', 'b', 'c'], [0, 2])).toEqual(['a', 'c'])
  expect(found(['c', 'unread', 'b', 'a'], [0, 1])).toEqual(['c', 'unread'])
})
