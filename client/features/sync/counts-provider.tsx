import type { ReactNode } from 'react'
import { readCounts } from '#client/store/unsynced-work.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { CountsContext } from './use-counts.ts'

/** Counting a long outbox holds up the sync that is emptying it, so it is done once for all who ask. */
export function CountsProvider({ children }: { children: ReactNode }) {
  return <CountsContext value={useLive(readCounts, useWorkspace().home)}>{children}</CountsContext>
}
