import { ActionIcon } from '@mantine/core'
import { IconSubtask, IconX } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { useIssueActions } from '../issue-context.ts'
import { IssueName } from '../issue-link.tsx'
import classes from './properties.module.css'
import { PropertyRow, ValueButton } from './property-row.tsx'

type Props = { issue: Issue; parent: Summary | undefined; onPick(): void }

export function ParentProperty({ issue: { parentId }, parent, onPick }: Props) {
  const { mayEdit, attempt } = useIssueActions()
  const remove =
    mayEdit && parentId && (() => attempt('issue.edit', { parentId: { base: parentId, value: null } }))
  useCommands(!!remove && { title: 'Remove parent', icon: <IconX />, run: remove })

  const shown = (
    <span className={parent ? classes.item : classes.none}>
      <IconSubtask size={16} />
      {parent ? <IssueName issue={parent} /> : parentId ? 'Another issue' : 'No parent'}
    </span>
  )
  return (
    <PropertyRow name="Parent">
      <div className={classes.removable}>
        {mayEdit ? (
          <ValueButton name="Parent" aria-haspopup="dialog" onClick={onPick}>
            {shown}
          </ValueButton>
        ) : (
          <div className={classes.value}>{shown}</div>
        )}
        {remove && (
          <ActionIcon aria-label="Remove parent" onClick={remove}>
            <IconX size={14} />
          </ActionIcon>
        )}
      </div>
    </PropertyRow>
  )
}
