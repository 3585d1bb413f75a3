import { v5 as derivedId } from 'uuid'

/** How many times a tracker can have been lost and uploaded while one device was away, and still be found by it. */
const GENERATIONS = 4

/** Every device that uploads the same lost tracker arrives at the same id, and so at the same tracker. */
export const uploadIdOf = (lostId: string) => derivedId(`${lostId}/upload`, derivedId.URL)

/** The ids that a lost tracker may have on the server now: its own, its upload's, that upload's upload, and so on. */
export function possibleIdsOf(lostId: string): string[] {
  const ids = [lostId]
  for (let id = lostId; ids.length <= GENERATIONS; ids.push(id)) id = uploadIdOf(id)
  return ids
}
