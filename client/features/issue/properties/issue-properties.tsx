import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { useIssueActions } from '../issue-context.ts'
import { CustomProperties } from './custom-properties.tsx'
import { Following } from './following.tsx'
import { ParentProperty } from './parent-property.tsx'
import classes from './properties.module.css'
import { Properties } from './properties.tsx'

type Props = { issue: Issue; parent: Summary | undefined; onPickParent(): void }

export function IssueProperties({ issue, parent, onPickParent }: Props) {
  const { mayEdit, attempt } = useIssueActions()
  const edit =
    <Field extends 'statusId' | 'priority' | 'milestoneId' | 'dueOn'>(field: Field) =>
    (value: Issue[Field]) =>
      value !== issue[field] && attempt('issue.edit', { [field]: { base: issue[field], value } })

  return (
    <section className={classes.side} aria-label="Properties">
      <div className={classes.pinned}>
        <Properties
          look="rows"
          values={issue}
          onChange={
            mayEdit
              ? {
                  statusId: edit('statusId'),
                  priority: edit('priority'),
                  milestoneId: edit('milestoneId'),
                  dueOn: edit('dueOn'),
                  labelIds: (change) => attempt('issue.label', change),
                  assignees: (change) => attempt('issue.assign', change),
                }
              : undefined
          }
        >
          <ParentProperty issue={issue} parent={parent} onPick={onPickParent} />
          <CustomProperties issue={issue} />
        </Properties>
        <Following issue={issue} />
      </div>
    </section>
  )
}
