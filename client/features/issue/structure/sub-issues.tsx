import { RingProgress } from '@mantine/core'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { trackerPath } from '#client/ui/paths.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed } from '#shared/model/tracker.ts'
import { setParent } from '#shared/structure/relation.ts'
import { useIssueActions } from '../issue-context.ts'
import { IssueLine } from './issue-line.tsx'
import { Section } from './section.tsx'
import classes from './structure.module.css'

const SHOWN_LINES = 15

type Props = { issue: Issue; subIssues: Summary[]; form: ReactNode }

/** The newest are shown, oldest first, so that one which was just typed appears above the box. */
export function SubIssues({ issue, subIssues, form }: Props) {
  const { tracker } = useTracker()
  const { mayEdit, attemptUndoable } = useIssueActions()
  const all = subIssues.length
  const done = subIssues.filter(({ statusId }) => isClosed(findTerm(tracker.statuses, statusId))).length

  const removal = (child: Summary) => ({
    label: `Remove sub-issue #${child.number}`,
    run: () =>
      attemptUndoable(`#${child.number} is no longer a sub-issue`, [setParent(tracker, child, null)]),
  })
  const aside = all > 0 && (
    <>
      <RingProgress
        aria-hidden
        size={22}
        thickness={3}
        rootColor="var(--cairn-border-strong)"
        sections={[{ value: (100 * done) / all, color: 'var(--cairn-accent)' }]}
      />
      <span>
        {formatCount(done)} / {formatCount(all)} done
      </span>
      <Link className={classes.more} to={trackerPath(tracker.id, `parent:${issue.number}`)}>
        {all > SHOWN_LINES ? `View all ${formatCount(all)}` : 'View as a list'}
      </Link>
    </>
  )

  return (
    <Section name="Sub-issues" aside={aside}>
      <ul>
        {subIssues
          .slice(0, SHOWN_LINES)
          .reverse()
          .map((child) => (
            <IssueLine key={child.id} issue={child} remove={mayEdit ? removal(child) : undefined} />
          ))}
      </ul>
      {form}
    </Section>
  )
}
