import * as z from 'zod/mini'
import { idSchema } from '../../model/fields.ts'
import { definePersonalOperation } from '../definition.ts'

export const starTracker = definePersonalOperation({
  name: 'personal.star',
  role: 'owner',
  args: z.strictObject({ trackerId: idSchema, starred: z.boolean() }),
  apply(personal, { trackerId, starred }) {
    const others = personal.starredTrackerIds.filter((id) => id !== trackerId)
    return { ...personal, starredTrackerIds: starred ? [...others, trackerId] : others }
  },
  describe: ({ starred }) => (starred ? 'Starred a tracker' : 'Unstarred a tracker'),
})
