import { fieldSchema } from '../../model/custom-field.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'
import { twinFields } from './term-kinds.ts'

export const createField = defineTrackerOperation({
  name: 'field.create',
  role: 'owner',
  args: fieldSchema,
  apply: (tracker, field) => ({ ...tracker, fields: addTerm(tracker.fields, field, twinFields) }),
  describe: () => 'Created a field',
  typed: ({ name }) => [name],
  introduces: ({ id }) => [id],
})
