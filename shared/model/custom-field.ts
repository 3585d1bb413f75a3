import * as z from 'zod/mini'
import { fold } from '../text/fold.ts'
import { colorSchema, idSchema } from './fields.ts'
import { deletableShape, findTerm, shownTerms, type Term } from './term.ts'

export const FIELD_TYPES = ['text', 'number', 'date', 'checkbox', 'choice', 'choices'] as const
export type FieldType = (typeof FIELD_TYPES)[number]

export const fieldSchema = z.strictObject({
  ...deletableShape,
  type: z.enum(FIELD_TYPES),
  /** Only the form insists, since an issue may have been written before the field was. */
  required: z.optional(z.boolean()),
})

export const choiceSchema = z.strictObject({ ...deletableShape, fieldId: idSchema, color: colorSchema })

export type Field = z.infer<typeof fieldSchema> & Term
export type Choice = z.infer<typeof choiceSchema> & Term

/**
 * Every value is text, so that all kinds share one history and one kind of conflict: `2.5`, `2026-03-31`, `true`, a
 * choice's id, or several ids with spaces between. An empty or unticked field has no value.
 */
export const fieldValueSchema = z.string().check(z.maxLength(8000, 'The field’s value is too long.'))

/** By the field's id. */
export type FieldValues = Record<string, string>

export const choiceIdsIn = (value: string | null | undefined) => value?.split(' ').filter(Boolean) ?? []
export const choicesValue = (ids: readonly string[]) => [...new Set(ids)].sort().join(' ') || null
export const hasChoices = ({ type }: Field) => type === 'choice' || type === 'choices'
/** An unticked box is an answer too, so a checkbox is never insisted on. */
export const isRequired = ({ type, required }: Field) => required === true && type !== 'checkbox'

type Settings = { fields: Field[]; choices: Choice[] }

/** With those that were deleted or replaced. */
export const choicesOf = ({ fields, choices }: Settings, field: Field) =>
  choices.filter(({ fieldId }) => findTerm(fields, fieldId) === field)

export const chosenIn = ({ choices }: Settings, value: string | null | undefined) =>
  shownTerms(choices, choiceIdsIn(value))

/** What follows `field.` in a query: "Story points" is `story-points`. */
export const fieldKey = (name: string) =>
  fold(name)
    .replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '')
