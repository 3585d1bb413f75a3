import { Button } from '@mantine/core'
import { useDocumentVisibility } from '@mantine/hooks'
import { IconBell, IconBellOff } from '@tabler/icons-react'
import { useEffect, useId, useMemo, useRef } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker, useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import {
  choosing,
  markingRead,
  type Reason,
  readerIn,
  reasonToFollow,
  startingToFollow,
} from '#shared/inbox/following.ts'
import type { Issue } from '#shared/model/issue.ts'
import { type Summary, summarise } from '#shared/model/summary.ts'
import classes from './properties.module.css'

const BECAUSE: Record<Reason, string> = {
  assigned: 'You follow this issue, as it is assigned to you.',
  mentioned: 'You follow this issue, as it mentions you.',
  author: 'You follow this issue, as you opened it.',
  commented: 'You follow this issue, as you commented on it.',
  triage: 'You follow this report while it waits in triage.',
  chosen: 'You follow this issue.',
}

export function Following({ issue }: { issue: Issue }) {
  const { tracker, replica } = useTracker()
  const { home } = useWorkspace()
  const { personal } = useWorkspaceState()
  const summary = useMemo(() => summarise(issue, replica.actor.id), [issue, replica])
  const reason = reasonToFollow(summary, readerIn(tracker, replica.actor.id), personal)
  const isMuted = personal.follows[issue.id] === 'mute'
  const noteId = useId()
  useMarkRead(summary, reason !== null)

  const toggle = () =>
    home
      .commit(...(reason ? [choosing(summary, 'mute')] : startingToFollow(summary, personal)))
      .catch(showError)
  const icon = reason ? <IconBellOff size={14} /> : <IconBell size={14} />
  useCommands({ title: reason ? 'Mute issue' : 'Follow issue', icon, run: toggle })

  return (
    <div className={classes.following}>
      <p id={noteId}>
        {reason ? BECAUSE[reason] : isMuted ? 'You muted this issue.' : 'Get its news in your inbox.'}
      </p>
      <Button
        variant="default"
        size="xs"
        flex="none"
        leftSection={icon}
        aria-describedby={noteId}
        onClick={toggle}
      >
        {reason ? 'Mute' : 'Follow'}
      </Button>
    </div>
  )
}

/** What is on the screen has been read, also when it arrives later. A tab in the background reads nothing. */
function useMarkRead(summary: Summary, isFollowed: boolean) {
  const workspace = useWorkspace()
  const visibility = useDocumentVisibility()
  const markedCount = useRef(0)
  useEffect(() => {
    const count = summary.news?.count ?? 0
    // The hook says "visible" until its first effect has run.
    const isSeen = visibility === 'visible' && !document.hidden
    if (!isFollowed || !isSeen || count <= markedCount.current) return
    markedCount.current = count
    const intents = markingRead([summary], workspace.get().personal)
    if (intents.length > 0) workspace.home.commit(...intents).catch(showError)
  }, [workspace, summary, isFollowed, visibility])
}
