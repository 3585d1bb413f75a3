import { Chip } from '@mantine/core'
import { useMemo, useRef } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { useUndoable } from '#client/ui/use-undoable.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { LINK_KINDS, linkKinds, type Relation, relate } from '#shared/structure/relation.ts'
import { ruledOut } from '#shared/structure/ruled-out.ts'
import { IssueDialog } from '../issue-dialog.tsx'
import classes from './issue-finder.module.css'
import { IssueFinder } from './issue-finder.tsx'

const TITLES: Partial<Record<Relation, string>> = {
  parent: 'Choose a parent',
  'sub-issue': 'Add a sub-issue',
}
const HINTS: Partial<Record<Relation, string>> = {
  parent: 'This issue’s own sub-issues are not offered.',
  'sub-issue': 'An issue that has a parent leaves it for this one.',
  'duplicate-of': 'If this issue is open, it will be closed as cancelled.',
  'duplicated-by': 'If the other issue is open, it will be closed as cancelled.',
}

type Props = {
  issue: Issue
  relation: Relation
  /** Without a relation, it closes. */
  onChange(relation: Relation | undefined): void
}

export function RelateDialog({ issue, relation, onChange }: Props) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const { summaries } = useIndex(handle)
  const undoable = useUndoable()
  const input = useRef<HTMLInputElement>(null)
  const without = useMemo(() => ruledOut(issue, relation, summaries), [issue, relation, summaries])

  function pick(other: Summary) {
    const intents = relate(tracker, issue, relation, other)
    const duplicate = relation === 'duplicate-of' ? issue : other
    const saving =
      intents.length > 1
        ? undoable(`Closed #${duplicate.number} as a duplicate`, { replica, intents })
        : replica.commit(...intents)
    saving.catch(showError)
    onChange(undefined)
  }

  return (
    <IssueDialog title={TITLES[relation] ?? 'Link an issue'} size={600} onClose={() => onChange(undefined)}>
      {relation in LINK_KINDS && (
        <div className={classes.kinds} role="radiogroup" aria-label="This issue is">
          {linkKinds.map((kind) => (
            <Chip
              key={kind}
              type="radio"
              name="link-kind"
              size="xs"
              icon={null}
              classNames={{ label: classes.kind }}
              checked={kind === relation}
              onChange={() => onChange(kind)}
              // Arrow keys click too, and must leave the focus in the group.
              wrapperProps={{ onPointerUp: () => setTimeout(() => input.current?.focus()) }}
            >
              {LINK_KINDS[kind].name}
            </Chip>
          ))}
        </div>
      )}
      <IssueFinder ref={input} summaries={summaries} without={without} hint={HINTS[relation]} onPick={pick} />
    </IssueDialog>
  )
}
