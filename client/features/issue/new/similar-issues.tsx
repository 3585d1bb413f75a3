import { VisuallyHidden } from '@mantine/core'
import { useId } from 'react'
import { Link } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { findTerm } from '#shared/model/term.ts'
import classes from './new-issue.module.css'
import { useSimilarIssues } from './use-similar-issues.ts'

const IN_FORM_ISSUES = 3

type Props = { title: string; onOpen(): void; inForm?: boolean }

/**
 * It stands below the form, so that no control moves when it comes and goes. A phone's keyboard would hide it
 * there, so it is then `inForm`, under the title.
 */
export function SimilarIssues({ title, onOpen, inForm }: Props) {
  const { tracker } = useTracker()
  const issues = useSimilarIssues(title).slice(0, inForm ? IN_FORM_ISSUES : undefined)
  const id = useId()
  return (
    <>
      <VisuallyHidden aria-live="polite">
        {issues.length > 0 &&
          `${formatCount(issues.length, 'similar issue')}, below the ${inForm ? 'title' : 'form'}`}
      </VisuallyHidden>
      {issues.length > 0 && (
        <section
          className={classes.similar}
          data-in-form={inForm}
          aria-labelledby={id}
          style={{ '--rows': issues.length }}
        >
          <div className={classes.heading}>
            <h3 id={id}>Similar issues</h3>
            Your draft is kept if you open one
          </div>
          <ul>
            {issues.map((issue) => (
              <li key={issue.id}>
                <Link
                  to={issuePath(tracker.id, issue)}
                  onClick={(event) => event.ctrlKey || event.metaKey || event.shiftKey || onOpen()}
                >
                  <StatusIcon status={findTerm(tracker.statuses, issue.statusId)} labelled />
                  <IssueNumber {...issue} />
                  <span className={classes.title} dir="auto">
                    {issue.title}
                  </span>
                  <RelativeTime at={issue.createdAt} short />
                </Link>
              </li>
            ))}
          </ul>
        </section>
      )}
    </>
  )
}
