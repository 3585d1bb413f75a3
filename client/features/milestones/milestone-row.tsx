import { ActionIcon } from '@mantine/core'
import { IconCircleCheck, IconFlag, IconFlagCheck, IconRotate } from '@tabler/icons-react'
import type { MouseEvent } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { DueDate } from '#client/ui/due-date.tsx'
import { Markdown } from '#client/ui/markdown/markdown.tsx'
import { showError } from '#client/ui/show-error.ts'
import type { Tally } from '#client/ui/terms/count-issues.ts'
import { focusNeighbour, TermRow } from '#client/ui/terms/term-row.tsx'
import { today } from '#client/ui/today.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'
import type { Milestone } from '#shared/model/tracker.ts'
import { milestoneEditor } from './milestone-editor.tsx'
import { MilestoneProgress } from './milestone-progress.tsx'
import classes from './milestones.module.css'

export function MilestoneRow({ milestone, tally }: { milestone: Milestone; tally?: Tally }) {
  const { tracker, replica } = useTracker()
  const undoable = useUndoable()
  const { id, name, description, dueAt, closed = false } = milestone
  const verb = closed ? 'Reopen' : 'Close'

  function toggle(event: MouseEvent) {
    focusNeighbour(event.currentTarget)
    const args = { id, closed: { base: closed, value: !closed } }
    undoable(`${closed ? 'Reopened' : 'Closed'} the milestone “${name}”`, {
      replica,
      intents: [{ name: 'milestone.edit', trackerId: tracker.id, args }],
    }).catch(showError)
  }

  return (
    <TermRow
      editor={milestoneEditor}
      term={milestone}
      icon={closed ? <IconFlagCheck size={16} /> : <IconFlag size={16} />}
      facts={
        dueAt !== undefined && (
          <>
            <DueDate at={dueAt} closed={closed} />
            {!closed && dueAt < today() && (
              <span className={classes.overdue} aria-hidden>
                Overdue
              </span>
            )}
          </>
        )
      }
      actions={
        <ActionIcon aria-label={`${verb} ${name}`} title={verb} onClick={toggle}>
          {closed ? <IconRotate size={15} /> : <IconCircleCheck size={15} />}
        </ActionIcon>
      }
    >
      <div className={classes.body}>
        {description && (
          <div className={classes.description}>
            <Markdown text={description} />
          </div>
        )}
        <MilestoneProgress milestone={milestone} tally={tally} />
      </div>
    </TermRow>
  )
}
