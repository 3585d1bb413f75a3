import { IconArrowDown } from '@tabler/icons-react'
import { memo, useDeferredValue, useRef } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import type { Issue } from '#shared/model/issue.ts'
import { arrivalOf } from '../arrival-of.ts'
import pageClasses from '../issue.module.css'
import { landOn } from '../use-keep-focus.ts'
import classes from './activity.module.css'
import { CommentItem } from './comment-item.tsx'
import { HistoryItem } from './history-item.tsx'
import { timelineOf } from './timeline.ts'

const FIRST_ITEMS = 12

/** The first screen of a long discussion is drawn at once, and the rest without holding up keys or clicks. */
export function Activity({ issue }: { issue: Issue }) {
  const count = useDeferredValue(Number.POSITIVE_INFINITY, FIRST_ITEMS)
  const section = useRef<HTMLElement>(null)
  const comments = issue.comments.filter(({ deletedAt }) => !deletedAt).length
  const isLong = issue.comments.length + issue.history.length > FIRST_ITEMS

  function jumpToNewest() {
    const newest = section.current?.querySelector<HTMLElement>(':scope > ol > :last-child')
    if (!newest) return
    newest.scrollIntoView()
    landOn(newest)
  }

  return (
    <section ref={section} className={classes.activity} aria-label="Activity">
      <header>
        <h2>Activity</h2>
        {comments > 0 && formatCount(comments, 'comment')}
        {isLong && count > FIRST_ITEMS && (
          <button type="button" className={`${pageClasses.quiet} ${classes.jump}`} onClick={jumpToNewest}>
            Jump to newest <IconArrowDown size={14} />
          </button>
        )}
      </header>
      <Timeline issue={useDeferredValue(issue)} count={count} />
    </section>
  )
}

const Timeline = memo(({ issue, count }: { issue: Issue; count: number }) => (
  <ol className={classes.timeline}>
    {timelineOf(issue)
      .slice(0, count)
      .map((item) =>
        'comment' in item ? (
          <CommentItem
            key={item.key}
            comment={item.comment}
            removal={item.removal}
            arrival={arrivalOf(issue)}
          />
        ) : (
          <HistoryItem key={item.key} issue={issue} entry={item.entry} />
        ),
      )}
  </ol>
))
