import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { ROLES, type Role, roleOf } from '../../model/person.ts'
import type { Tracker } from '../../model/tracker.ts'
import { defineTrackerOperation } from '../definition.ts'
import { Refusal } from '../problem.ts'

const role = z.enum(ROLES)

/** A null role removes the member. Only an invitation brings them back. */
export const setRole = defineTrackerOperation({
  name: 'member.set-role',
  role: 'owner',
  args: z.strictObject({ memberId: idSchema, base: role, value: z.nullable(role) }),
  apply(tracker, { memberId, base, value }) {
    const current = roleOf(tracker.members, memberId)
    if (current === value) return tracker
    if (current === null) throw new Refusal('not-a-member', 'That person is not a member of this tracker.')
    if (current !== base)
      throw new Refusal('changed', 'That person was given another role first. Retry to use yours.')

    return withRole(tracker, memberId, value)
  },
  describe: ({ value }) =>
    value ? `Made a member ${value === 'viewer' ? 'a' : 'an'} ${value}` : 'Removed a member',
  retry: (args, tracker) => ({ ...args, base: roleOf(tracker.members, args.memberId) ?? args.base }),
})

export function withRole(tracker: Tracker, memberId: string, role: Role | null): Tracker {
  const members = tracker.members.map((member) => (member.id === memberId ? { ...member, role } : member))
  if (members.some((member) => member.role === 'owner')) return { ...tracker, members }
  throw new Refusal('last-owner', 'A tracker always keeps an owner. Make someone else an owner first.')
}
