import * as z from 'zod/mini'
import { defineTrackerOperation } from '../definition.ts'
import { withRole } from './set-role.ts'

export const leaveTracker = defineTrackerOperation({
  name: 'member.leave',
  role: 'viewer',
  args: z.strictObject({}),
  apply: (tracker, _, { actor }) => withRole(tracker, actor.id, null),
  describe: () => 'Left the tracker',
})
