import { personalViewSchema } from '../../model/view.ts'
import { definePersonalOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'
import { neverTwins } from '../tracker/term-kinds.ts'

export const createPersonalView = definePersonalOperation({
  name: 'personal.create-view',
  role: 'owner',
  args: personalViewSchema,
  apply: (personal, view) => ({ ...personal, views: addTerm(personal.views, view, neverTwins) }),
  describe: () => 'Created a view',
  typed: ({ name, query }) => [name, query],
  introduces: ({ id }) => [id],
})
