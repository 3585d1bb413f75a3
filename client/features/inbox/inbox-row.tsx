import { ActionIcon } from '@mantine/core'
import { IconBellOff, IconCheck } from '@tabler/icons-react'
import { memo, useId } from 'react'
import { Link } from 'react-router'
import { readIssues } from '#client/store/read-issues.ts'
import type { Replica } from '#client/store/replica.ts'
import { Avatar } from '#client/ui/avatar.tsx'
import { useLive } from '#client/ui/data/use-live.ts'
import type { HeldSource } from '#client/ui/data/use-sources.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { IssueNumber } from '#client/ui/issue-number.tsx'
import { NewsWords } from '#client/ui/news-words.tsx'
import { passClicksToLink } from '#client/ui/pass-clicks-to-link.ts'
import { issuePath } from '#client/ui/paths.ts'
import { RelativeTime } from '#client/ui/relative-time.tsx'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { excerptOf } from '#shared/inbox/excerpt.ts'
import type { Reason } from '#shared/inbox/following.ts'
import type { InboxItem } from '#shared/inbox/inbox.ts'
import { personName } from '#shared/model/person.ts'
import { findTerm } from '#shared/model/term.ts'
import classes from './inbox-row.module.css'
import { useInboxActions } from './use-inbox-actions.ts'

const REASONS: Record<Reason, string> = {
  assigned: 'Assigned to you',
  mentioned: 'Mentions you',
  author: 'You opened it',
  commented: 'You commented',
  triage: 'Waits in triage',
  chosen: 'You follow it',
}

/** Summaries hold no long text, so this is read for the rows in view only. */
async function readExcerpt(replica: Replica, trackerId: string, issueId: string) {
  const [issue] = await readIssues(replica, trackerId, [issueId])
  return issue && excerptOf(issue, replica.actor.id)
}

export const InboxRow = memo(function InboxRow({ item }: { item: InboxItem<HeldSource> }) {
  const { source, issue, news, reason, unread } = item
  const { tracker, replica } = source
  const excerpt = useLive(readExcerpt, replica, tracker.id, issue.id)
  const { markRead, mute } = useInboxActions()
  const id = useId()
  return (
    <div className={classes.row} data-unread={unread > 0 || undefined} {...passClicksToLink}>
      {unread > 0 && <span id={`${id}-unread`} className={classes.dot} role="img" aria-label="Unread" />}
      <span className={classes.avatar}>
        <Avatar name={personName(tracker.members, news.by)} size={28} />
      </span>
      <span className={classes.subject}>
        <StatusIcon status={findTerm(tracker.statuses, issue.statusId)} size={14} labelled />
        <Link
          to={issuePath(tracker.id, issue)}
          aria-describedby={unread > 0 ? `${id}-unread ${id}` : id}
          dir="auto"
        >
          {issue.title}
        </Link>
        {unread > 1 && <span className={classes.more}>{formatCount(unread)} new</span>}
      </span>
      <span id={id} className={classes.deed}>
        <span className={classes.words}>
          <NewsWords news={news} source={source} />
          {excerpt && ': '}
        </span>
        <bdi>{excerpt}</bdi>
      </span>
      <span className={classes.place}>
        <bdi>{tracker.name}</bdi>
        <IssueNumber number={issue.number} provisional={issue.provisional} />
      </span>
      <span className={classes.reason}>{REASONS[reason]}</span>
      <RelativeTime className={classes.age} at={news.at} short />
      <span className={classes.actions}>
        {unread > 0 && (
          <ActionIcon {...named('Mark as read', 'e')} onClick={() => markRead([issue])}>
            <IconCheck size={16} />
          </ActionIcon>
        )}
        <ActionIcon {...named('Mute', 'm')} onClick={() => mute(issue)}>
          <IconBellOff size={16} />
        </ActionIcon>
      </span>
    </div>
  )
})

const named = (name: string, key: string) => ({
  'aria-label': name,
  'aria-keyshortcuts': key,
  title: `${name} (${key.toUpperCase()})`,
})
