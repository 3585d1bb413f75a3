import { choiceSchema } from '../../model/custom-field.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm, requireTerm } from '../terms.ts'
import { twinChoices } from './term-kinds.ts'

export const createChoice = defineTrackerOperation({
  name: 'choice.create',
  role: 'editor',
  args: choiceSchema,
  apply(tracker, choice) {
    const fieldId = requireTerm(tracker.fields, choice.fieldId, 'field').id
    return { ...tracker, choices: addTerm(tracker.choices, { ...choice, fieldId }, twinChoices) }
  },
  describe: () => 'Added a choice to a field',
  typed: ({ name }) => [name],
  introduces: ({ id }) => [id],
})
