import * as z from 'zod/mini'
import { defineTrackerOperation } from '../definition.ts'

export const restoreTracker = defineTrackerOperation({
  name: 'tracker.restore',
  role: 'owner',
  args: z.strictObject({}),
  apply: (tracker) => (tracker.deletedAt ? { ...tracker, deletedAt: null } : tracker),
  describe: () => 'Restored the tracker',
})
