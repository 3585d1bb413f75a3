import { defineTrackerOperation } from '../definition.ts'
import { editing } from './term-kinds.ts'

export const editStatus = defineTrackerOperation({ ...editing('status'), name: 'status.edit', role: 'owner' })
