import * as z from 'zod/mini'
import { defineTrackerOperation } from '../definition.ts'

export const deleteTracker = defineTrackerOperation({
  name: 'tracker.delete',
  role: 'owner',
  args: z.strictObject({}),
  apply: (tracker, _, { stamp }) => (tracker.deletedAt ? tracker : { ...tracker, deletedAt: stamp.at }),
  describe: () => 'Moved the tracker to the trash',
})
