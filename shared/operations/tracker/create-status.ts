import { statusSchema } from '../../model/tracker.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'

export const createStatus = defineTrackerOperation({
  name: 'status.create',
  role: 'owner',
  args: statusSchema,
  apply: (tracker, status) => ({ ...tracker, statuses: addTerm(tracker.statuses, status) }),
  describe: () => 'Created a status',
  typed: ({ name }) => [name],
  introduces: ({ id }) => [id],
})
