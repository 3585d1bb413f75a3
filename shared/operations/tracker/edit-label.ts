import { defineTrackerOperation } from '../definition.ts'
import { editing } from './term-kinds.ts'

export const editLabel = defineTrackerOperation({ ...editing('label'), name: 'label.edit', role: 'editor' })
