import { useMemo } from 'react'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { choosing, markingRead } from '#shared/inbox/following.ts'
import type { Summary } from '#shared/model/summary.ts'

export function useInboxActions() {
  const workspace = useWorkspace()
  return useMemo(
    () => ({
      markRead(issues: Summary[]) {
        const intents = markingRead(issues, workspace.get().personal)
        if (intents.length > 0) workspace.home.commit(...intents).catch(showError)
      },
      mute(issue: Summary) {
        const choose = (choice: 'follow' | 'mute') => workspace.home.commit(choosing(issue, choice))
        choose('mute').then(() => showUndo(`Muted #${issue.number}`, () => choose('follow')), showError)
      },
    }),
    [workspace],
  )
}
