import { defineTrackerOperation } from '../definition.ts'
import { editing, neverTwins } from './term-kinds.ts'

export const editView = defineTrackerOperation({
  ...editing('view', neverTwins),
  name: 'view.edit',
  role: 'editor',
})
