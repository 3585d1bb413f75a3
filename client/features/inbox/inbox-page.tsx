import { Button } from '@mantine/core'
import { IconChecks } from '@tabler/icons-react'
import { useMemo } from 'react'
import { useSearchParams } from 'react-router'
import { useSources } from '#client/ui/data/use-sources.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { ErrorNotice } from '#client/ui/error-notice.tsx'
import { formatCount } from '#client/ui/format-count.ts'
import { PageHeader } from '#client/ui/page-header.tsx'
import { useLiveTrackers } from '#client/ui/use-live-trackers.ts'
import { usePageTitle } from '#client/ui/use-page-title.ts'
import { inboxOf } from '#shared/inbox/inbox.ts'
import { EmptyInbox } from './empty-inbox.tsx'
import classes from './inbox.module.css'
import { InboxList } from './inbox-list.tsx'
import { useInboxActions } from './use-inbox-actions.ts'

export function InboxPage() {
  const sources = useSources(useLiveTrackers())
  const { personal } = useWorkspaceState()
  const { markRead } = useInboxActions()
  const [params, setParams] = useSearchParams()
  const onlyUnread = params.get('show') === 'unread'
  const all = useMemo(() => inboxOf(sources ?? [], personal), [sources, personal])
  const unread = useMemo(() => all.filter((item) => item.unread > 0), [all])
  const shown = onlyUnread ? unread : all
  const error = sources?.find((source) => source.error)?.error
  const show = (wanted: Record<string, string>) => setParams(wanted, { replace: true })
  usePageTitle('Inbox')

  return (
    <div className={classes.page}>
      <PageHeader
        actions={
          unread.length > 0 && (
            <Button
              variant="default"
              leftSection={<IconChecks size={15} />}
              onClick={() => markRead(unread.map(({ issue }) => issue))}
            >
              Mark all as read
            </Button>
          )
        }
      >
        <h1>Inbox</h1>
      </PageHeader>
      {error && <ErrorNotice>{error.message}</ErrorNotice>}
      {all.length > 0 && (
        <div className={classes.tabs}>
          <button type="button" aria-pressed={!onlyUnread} onClick={() => show({})}>
            All <span>{formatCount(all.length)}</span>
          </button>
          <button type="button" aria-pressed={onlyUnread} onClick={() => show({ show: 'unread' })}>
            Unread <span>{formatCount(unread.length)}</span>
          </button>
        </div>
      )}
      {shown.length > 0 && <InboxList key={String(onlyUnread)} items={shown} />}
      {shown.length === 0 && sources && (
        <EmptyInbox
          arriving={sources.some(({ partial }) => partial)}
          onShowAll={all.length > 0 ? () => show({}) : undefined}
        />
      )}
    </div>
  )
}
