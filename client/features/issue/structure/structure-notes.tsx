import { IconBan, IconCopy } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Summary } from '#shared/model/summary.ts'
import { findTerm } from '#shared/model/term.ts'
import { isClosed } from '#shared/model/tracker.ts'
import type { Structure } from '#shared/structure/structure-of.ts'
import { IssueLink } from '../issue-link.tsx'
import classes from './structure.module.css'

export const ParentNote = ({ parent }: { parent: Summary }) => (
  <p className={classes.parent}>
    <span>Sub-issue of</span> <IssueLink issue={parent} />
    {parent.deletedAt !== null && <span> (in the trash)</span>}
  </p>
)

/** The links that a reader should know of before reading on. */
export function LinkNotes({ issue, links }: { issue: Issue } & Pick<Structure, 'links'>) {
  const { statuses } = useTracker().tracker
  const isOpen = ({ statusId }: { statusId: string }) => !isClosed(findTerm(statuses, statusId))
  const [blocker, ...more] = links.filter(({ kind, other }) => kind === 'blocked-by' && isOpen(other))
  const original = links.find(({ kind }) => kind === 'duplicate-of')
  return (
    <>
      {blocker && isOpen(issue) && (
        <p className={classes.note} role="note" data-blocked>
          <IconBan size={16} />
          <b>Blocked by</b> <IssueLink issue={blocker.other} />
          {more.length > 0 && <span> and {formatCount(more.length)} more</span>}
        </p>
      )}
      {original && (
        <p className={classes.note} role="note">
          <IconCopy size={16} />
          <b>Duplicate of</b> <IssueLink issue={original.other} />
        </p>
      )}
    </>
  )
}
