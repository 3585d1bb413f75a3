import type { SetChange } from '#client/ui/pickers/picker-props.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { useIssueActions } from '../issue-context.ts'
import { CustomProperties } from './custom-properties.tsx'
import { Following } from './following.tsx'
import { ParentProperty } from './parent-property.tsx'
import classes from './properties.module.css'
import { Properties } from './properties.tsx'

function useChanges(issue: Issue) {
  const { mayEdit, attempt } = useIssueActions()
  const edit =
    <Field extends 'statusId' | 'priority' | 'milestoneId' | 'dueOn'>(field: Field) =>
    (value: Issue[Field]) =>
      value !== issue[field] && attempt('issue.edit', { [field]: { base: issue[field], value } })
  if (!mayEdit) return undefined
  return {
    statusId: edit('statusId'),
    priority: edit('priority'),
    milestoneId: edit('milestoneId'),
    dueOn: edit('dueOn'),
    labelIds: (change: SetChange) => attempt('issue.label', change),
    assignees: (change: SetChange) => attempt('issue.assign', change),
  }
}

/** For under the title, where the others are a long way down. */
export const MainProperties = ({ issue }: { issue: Issue }) => (
  <Properties look="chips" only="main" withCommands values={issue} onChange={useChanges(issue)} />
)

type Props = { issue: Issue; withMain: boolean; parent: Summary | undefined; onPickParent(): void }

export const IssueProperties = ({ issue, withMain, parent, onPickParent }: Props) => (
  <section className={classes.side} aria-label="Properties">
    <div className={classes.pinned}>
      <Properties
        look="rows"
        only={withMain ? undefined : 'others'}
        withCommands
        values={issue}
        onChange={useChanges(issue)}
      >
        <ParentProperty issue={issue} parent={parent} onPick={onPickParent} />
        <CustomProperties issue={issue} />
      </Properties>
      <Following issue={issue} />
    </div>
  </section>
)
