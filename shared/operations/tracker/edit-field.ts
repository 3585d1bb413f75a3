import { defineTrackerOperation } from '../definition.ts'
import { editing, twinFields } from './term-kinds.ts'

export const editField = defineTrackerOperation({
  ...editing('field', twinFields),
  name: 'field.edit',
  role: 'owner',
})
