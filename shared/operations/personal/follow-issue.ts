import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { definePersonalOperation } from '../definition.ts'

export const followIssue = definePersonalOperation({
  name: 'personal.follow',
  role: 'owner',
  args: z.strictObject({ issueId: idSchema, choice: z.enum(['follow', 'mute']) }),
  apply: (personal, { issueId, choice }) => ({
    ...personal,
    follows: { ...personal.follows, [issueId]: choice },
  }),
  describe: ({ choice }) => (choice === 'follow' ? 'Followed an issue' : 'Muted an issue'),
})
