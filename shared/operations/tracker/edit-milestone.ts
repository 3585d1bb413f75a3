import { defineTrackerOperation } from '../definition.ts'
import { editing } from './term-kinds.ts'

export const editMilestone = defineTrackerOperation({
  ...editing('milestone'),
  name: 'milestone.edit',
  role: 'editor',
})
