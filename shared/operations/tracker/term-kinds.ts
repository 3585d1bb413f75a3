import { type Choice, choiceSchema, type Field, fieldSchema } from '../../model/custom-field.ts'
import { templateSchema } from '../../model/template.ts'
import { labelSchema, milestoneSchema, statusSchema, type Tracker } from '../../model/tracker.ts'
import { viewSchema } from '../../model/view.ts'
import { editingTerm } from '../edit-term.ts'
import type { Twins } from '../terms.ts'

/** Views and templates hold what someone wrote, so two of one name stay two. */
export const neverTwins = () => false
export const twinFields: Twins<Field> = (a, b) => a.type === b.type
export const twinChoices: Twins<Choice> = (a, b) => a.fieldId === b.fieldId

export const VIEW_PROPERTIES = ['name', 'query', 'layout', 'group', 'fieldIds', 'deleted'] as const

/** The lists of a tracker's settings, each after those that it refers to. Each has a `.create` and an `.edit`. */
export const TERM_KINDS = {
  status: { list: 'statuses', schema: statusSchema, editable: ['name', 'color'] },
  label: { list: 'labels', schema: labelSchema, editable: ['name', 'color', 'description', 'deleted'] },
  milestone: {
    list: 'milestones',
    schema: milestoneSchema,
    editable: ['name', 'description', 'dueAt', 'closed', 'deleted'],
  },
  field: { list: 'fields', schema: fieldSchema, editable: ['name', 'required', 'deleted'] },
  choice: { list: 'choices', schema: choiceSchema, editable: ['name', 'color', 'deleted'] },
  view: { list: 'views', schema: viewSchema, editable: VIEW_PROPERTIES },
  template: {
    list: 'templates',
    schema: templateSchema,
    editable: ['name', 'title', 'body', 'priority', 'labelIds', 'deleted'],
  },
} as const

type Kinds = typeof TERM_KINDS
export type TermKind = keyof Kinds
export type TermOf<Kind extends TermKind> = Tracker[Kinds[Kind]['list']][number]

export const termKinds = Object.keys(TERM_KINDS) as TermKind[]

export const termsOf = <Kind extends TermKind>(tracker: Tracker, kind: Kind) =>
  tracker[TERM_KINDS[kind].list] as TermOf<Kind>[]

export function editing<Kind extends TermKind>(kind: Kind, areTwins?: Twins<TermOf<Kind>>) {
  type Key = Kinds[Kind]['editable'][number] & keyof TermOf<Kind> & string
  const { list, schema, editable } = TERM_KINDS[kind]
  return editingTerm<Tracker, TermOf<Kind>, Key>({
    what: kind,
    schema,
    editable: editable as readonly string[] as Key[],
    read: (tracker) => termsOf(tracker, kind),
    write: (tracker, terms) => ({ ...tracker, [list]: terms }),
    areTwins,
  })
}
