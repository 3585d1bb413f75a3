import * as z from 'zod/mini'
import type { Member } from '../../model/person.ts'
import { defineTrackerOperation } from '../definition.ts'

/** Former names keep earlier mentions working. Someone who has gone, as a deleted account has, leaves none behind. */
function renamed({ formerNames = [], ...member }: Member, name: string): Member {
  const kept = member.role
    ? [...new Set([...formerNames, member.name])].filter((former) => former !== name)
    : []
  return { ...member, name, ...(kept.length > 0 && { formerNames: kept }) }
}

/** The server runs this in each of an account's trackers when the account's name changes. */
export const renameMember = defineTrackerOperation({
  name: 'member.rename',
  role: 'server',
  args: z.strictObject({}),
  apply: (tracker, _, { actor: { id, name } }) => ({
    ...tracker,
    members: tracker.members.map((member) => (member.id === id ? renamed(member, name) : member)),
  }),
  describe: () => 'Changed their name',
})
