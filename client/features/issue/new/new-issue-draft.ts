import type { FieldValues } from '#shared/model/custom-field.ts'
import type { Issue } from '#shared/model/issue.ts'
import { statusFor, type Tracker } from '#shared/model/tracker.ts'

export type NewIssueDraft = Pick<
  Issue,
  'title' | 'body' | 'statusId' | 'priority' | 'labelIds' | 'assignees' | 'milestoneId' | 'dueOn'
> & {
  /** As they were typed. */
  fields: FieldValues
  templateId: string | null
}

export const emptyDraft = (tracker: Tracker): NewIssueDraft => ({
  title: '',
  body: '',
  statusId: statusFor(tracker, 'todo').id,
  priority: 'none',
  labelIds: [],
  assignees: [],
  milestoneId: null,
  dueOn: null,
  fields: {},
  templateId: null,
})
