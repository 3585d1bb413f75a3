import { milestoneSchema } from '../../model/tracker.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'

export const createMilestone = defineTrackerOperation({
  name: 'milestone.create',
  role: 'editor',
  args: milestoneSchema,
  apply: (tracker, milestone) => ({ ...tracker, milestones: addTerm(tracker.milestones, milestone) }),
  describe: () => 'Created a milestone',
  typed: ({ name }) => [name],
  introduces: ({ id }) => [id],
})
