import { labelSchema } from '../../model/tracker.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'

export const createLabel = defineTrackerOperation({
  name: 'label.create',
  role: 'editor',
  args: labelSchema,
  apply: (tracker, label) => ({ ...tracker, labels: addTerm(tracker.labels, label) }),
  describe: () => 'Created a label',
  typed: ({ name }) => [name],
  introduces: ({ id }) => [id],
})
