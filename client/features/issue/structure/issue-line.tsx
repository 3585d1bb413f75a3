import { ActionIcon } from '@mantine/core'
import { IconX } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm } from '#shared/model/term.ts'
import { IssueLink } from '../issue-link.tsx'
import { PersonAvatar } from '../person.tsx'
import classes from './structure.module.css'

type Props = {
  issue: Summary
  /** What it is to the open issue, such as "Blocked by". */
  kind?: string
  remove?: { label: string; run(): void }
}

export function IssueLine({ issue, kind, remove }: Props) {
  const status = findTerm(useTracker().tracker.statuses, issue.statusId)
  const [assignee] = issue.assignees
  return (
    <li className={classes.line}>
      {kind && <span className={classes.kind}>{kind}</span>}
      <StatusIcon status={status} labelled />
      <IssueLink issue={issue} />
      {assignee && <PersonAvatar id={assignee} size={18} />}
      {remove && (
        <ActionIcon aria-label={remove.label} title={remove.label} onClick={remove.run}>
          <IconX size={14} />
        </ActionIcon>
      )}
    </li>
  )
}
