import type { Personal } from '../../model/personal.ts'
import { personalViewSchema } from '../../model/view.ts'
import { definePersonalOperation } from '../definition.ts'
import { editingTerm } from '../edit-term.ts'
import { neverTwins, VIEW_PROPERTIES } from '../tracker/term-kinds.ts'

export const editPersonalView = definePersonalOperation({
  ...editingTerm({
    what: 'view',
    schema: personalViewSchema,
    editable: VIEW_PROPERTIES,
    read: ({ views }: Personal) => views,
    write: (personal, views) => ({ ...personal, views }),
    areTwins: neverTwins,
  }),
  name: 'personal.edit-view',
  role: 'owner',
})
