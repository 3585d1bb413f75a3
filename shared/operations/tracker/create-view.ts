import { viewSchema } from '../../model/view.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'
import { neverTwins } from './term-kinds.ts'

export const createView = defineTrackerOperation({
  name: 'view.create',
  role: 'editor',
  args: viewSchema,
  apply: (tracker, view) => ({ ...tracker, views: addTerm(tracker.views, view, neverTwins) }),
  describe: () => 'Created a view',
  typed: ({ name, query }) => [name, query],
  introduces: ({ id }) => [id],
})
