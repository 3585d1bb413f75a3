import { memo, useDeferredValue } from 'react'
import type { Issue } from '#shared/model/issue.ts'
import classes from './activity.module.css'
import { CommentItem } from './comment-item.tsx'
import { HistoryItem } from './history-item.tsx'
import { timelineOf } from './timeline.ts'

const FIRST_ITEMS = 12

/** The first screen of a long discussion is drawn at once, and the rest without holding up keys or clicks. */
export function Activity({ issue }: { issue: Issue }) {
  const count = useDeferredValue(Number.POSITIVE_INFINITY, FIRST_ITEMS)
  return (
    <section className={classes.activity} aria-label="Activity">
      <h2>Activity</h2>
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
          <CommentItem key={item.key} comment={item.comment} removal={item.removal} />
        ) : (
          <HistoryItem key={item.key} issue={issue} entry={item.entry} />
        ),
      )}
  </ol>
))
