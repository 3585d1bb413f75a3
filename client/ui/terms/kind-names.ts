import type { FieldType } from '#shared/model/custom-field.ts'
import type { StatusCategory } from '#shared/model/tracker.ts'

export const CATEGORY_NAMES: Record<StatusCategory, string> = {
  backlog: 'Backlog',
  todo: 'Not started',
  started: 'Started',
  done: 'Done',
  cancelled: 'Cancelled',
}

export const FIELD_TYPE_NAMES: Record<FieldType, string> = {
  text: 'Text',
  number: 'Number',
  date: 'Date',
  checkbox: 'Checkbox',
  choice: 'Single choice',
  choices: 'Multiple choice',
}
