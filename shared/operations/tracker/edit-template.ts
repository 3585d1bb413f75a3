import { defineTrackerOperation } from '../definition.ts'
import { editing, neverTwins } from './term-kinds.ts'

export const editTemplate = defineTrackerOperation({
  ...editing('template', neverTwins),
  name: 'template.edit',
  role: 'editor',
})
