import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { defineTrackerOperation } from '../definition.ts'
import { missing, Refusal } from '../problem.ts'
import { findTwin } from '../terms.ts'

/** Its issues were never rewritten, so they come back with it. */
export const restoreStatus = defineTrackerOperation({
  name: 'status.restore',
  role: 'owner',
  args: z.strictObject({ statusId: idSchema }),
  apply(tracker, { statusId }) {
    const status = tracker.statuses.find(({ id }) => id === statusId)
    if (!status) throw missing('status')
    const { deleted, replacedBy, ...restored } = status
    if (!deleted) return tracker
    if (findTwin(tracker.statuses, restored)) throw new Refusal('taken', 'Another status has that name.')
    return { ...tracker, statuses: tracker.statuses.map((other) => (other === status ? restored : other)) }
  },
  describe: () => 'Restored a status',
})
