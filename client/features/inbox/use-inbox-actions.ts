import { useMemo } from 'react'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { showError } from '#client/ui/show-error.ts'
import { offerUndo } from '#client/ui/turn-history.ts'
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
        const intents = [choosing(issue, 'mute')]
        workspace.history
          .commit(`Muted #${issue.number}`, { replica: workspace.home, intents })
          .then((step) => offerUndo(workspace.history, step), showError)
      },
    }),
    [workspace],
  )
}
