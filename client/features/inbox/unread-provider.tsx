import { type ReactNode, useEffect, useState } from 'react'
import { useWorkspace, useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { UnreadContext } from '#client/ui/unread-context.ts'
import { watchUnread } from './watch-unread.ts'

/** Counts for the sidebar and for the installed app's badge, also while a phone's sidebar is shut. */
export function UnreadProvider({ children }: { children: ReactNode }) {
  const workspace = useWorkspace()
  const { loaded } = useWorkspaceState()
  const [count, setCount] = useState<number>()
  useEffect(() => (loaded ? watchUnread(workspace, setCount) : undefined), [workspace, loaded])

  useEffect(() => {
    // Zero clears the badge. A browser may refuse one, and the sidebar still has the count.
    if (count !== undefined) navigator.setAppBadge?.(count).catch(() => {})
  }, [count])

  return <UnreadContext value={count ?? 0}>{children}</UnreadContext>
}
