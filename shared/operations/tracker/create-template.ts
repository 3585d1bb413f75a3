import { templateSchema } from '../../model/template.ts'
import { defineTrackerOperation } from '../definition.ts'
import { addTerm } from '../terms.ts'
import { neverTwins } from './term-kinds.ts'

export const createTemplate = defineTrackerOperation({
  name: 'template.create',
  role: 'editor',
  args: templateSchema,
  apply: (tracker, template) => ({ ...tracker, templates: addTerm(tracker.templates, template, neverTwins) }),
  describe: () => 'Created a template',
  typed: ({ name, title, body }) => [name, title, body],
  introduces: ({ id }) => [id],
})
