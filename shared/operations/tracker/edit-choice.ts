import { defineTrackerOperation } from '../definition.ts'
import { editing, twinChoices } from './term-kinds.ts'

export const editChoice = defineTrackerOperation({
  ...editing('choice', twinChoices),
  name: 'choice.edit',
  role: 'editor',
})
