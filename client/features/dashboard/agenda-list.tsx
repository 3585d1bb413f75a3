import { type ReactNode, useState } from 'react'
import { Link } from 'react-router'
import { formatCount } from '#client/ui/format-count.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { issuePath } from '#client/ui/paths.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { type Entry, keyOf } from '#shared/inbox/source.ts'
import { findTerm } from '#shared/model/term.ts'
import classes from './agenda.module.css'

const FIRST_ROWS = 5
const MORE_ROWS = 20

type Props = {
  title: string
  entries: Entry[]
  /** The list is only the start of a longer one, so its length says nothing. */
  uncounted?: boolean
  /** Words under an issue's title. */
  note?(entry: Entry): ReactNode
  /** What stands at the end of its row. */
  mark(entry: Entry): ReactNode
  /** What to say when it is empty. */
  children: string
}

export function AgendaList({ title, entries, uncounted, note, mark, children }: Props) {
  const [shown, setShown] = useState(FIRST_ROWS)
  const more = Math.min(MORE_ROWS, entries.length - shown)
  return (
    <section aria-label={title}>
      <h2 className={classes.heading}>
        {title} {!uncounted && entries.length > 0 && <span>{formatCount(entries.length)}</span>}
      </h2>
      {entries.length === 0 ? (
        <p className={classes.empty}>{children}</p>
      ) : (
        <ul className={classes.rows}>
          {entries.slice(0, shown).map((entry) => {
            const { issue, source } = entry
            return (
              <li key={keyOf(entry)} className={classes.row}>
                <StatusIcon status={findTerm(source.tracker.statuses, issue.statusId)} labelled />
                <Link className={classes.title} to={issuePath(source.tracker.id, issue)} dir="auto">
                  {issue.title}
                </Link>
                <span className={classes.mark}>{mark(entry)}</span>
                <span className={classes.note}>
                  <bdi className={classes.tracker}>{source.tracker.name}</bdi>{' '}
                  <IssueNumber number={issue.number} provisional={issue.provisional} />
                  {note && <> · {note(entry)}</>}
                </span>
              </li>
            )
          })}
        </ul>
      )}
      {more > 0 && (
        <button type="button" className={classes.more} onClick={() => setShown(shown + more)}>
          Show {more} more
        </button>
      )}
    </section>
  )
}
