import * as z from 'zod/mini'
import { hasRole, ROLES, roleOf } from '../../model/person.ts'
import { defineTrackerOperation } from '../definition.ts'

/** The server runs this for an account that it has let in. Joining again never lowers a role. */
export const joinTracker = defineTrackerOperation({
  name: 'member.join',
  role: 'server',
  args: z.strictObject({ role: z.enum(ROLES) }),
  apply(tracker, { role }, { actor: { id, name } }) {
    if (hasRole(roleOf(tracker.members, id), role)) return tracker
    return {
      ...tracker,
      members: [...tracker.members.filter((member) => member.id !== id), { id, name, role }],
    }
  },
  describe: () => 'Joined the tracker',
})
