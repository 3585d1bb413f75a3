import * as z from 'zod/mini'
import { defineTrackerOperation } from '../definition.ts'

/** The server runs this in each of an account's trackers when the account's name changes. */
export const renameMember = defineTrackerOperation({
  name: 'member.rename',
  role: 'server',
  args: z.strictObject({}),
  apply: (tracker, _, { actor: { id, name } }) => ({
    ...tracker,
    members: tracker.members.map((member) =>
      member.id === id && member.name !== name
        ? { ...member, name, formerNames: [...new Set([...(member.formerNames ?? []), member.name])] }
        : member,
    ),
  }),
  describe: () => 'Changed their name',
})
