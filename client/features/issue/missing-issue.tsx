import { IconCloudDown, IconSearchOff } from '@tabler/icons-react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { EmptyState } from '#client/ui/empty-state.tsx'
import { findReferenced } from '#shared/markdown/references.ts'
import { BackToList, IssueHeader } from './issue-header.tsx'
import { Stepper } from './stepper.tsx'
import type { Neighbours } from './use-neighbours.ts'

type Props = { numberOrId: string; isRead: boolean; neighbours?: Neighbours }

/** Says that an issue does not exist only once all of the tracker is here. */
export function MissingIssue({ numberOrId, isRead, neighbours }: Props) {
  const { summaries, loaded, partial } = useIndex(useTracker())
  const isAbsent = isRead && loaded && !findReferenced(summaries, numberOrId)

  return (
    <>
      <IssueHeader actions={neighbours && <Stepper {...neighbours} />} />
      {isAbsent && partial && (
        <EmptyState icon={<IconCloudDown />} title="This tracker is still arriving">
          The issue will open here as soon as it reaches this device.
        </EmptyState>
      )}
      {isAbsent && !partial && (
        <EmptyState icon={<IconSearchOff />} title="Issue not found" actions={<BackToList />}>
          Check the address. If the issue is new, it will open here once it has synced.
        </EmptyState>
      )}
    </>
  )
}
