import { Text } from '@mantine/core'
import { IconDownload } from '@tabler/icons-react'
import { countUnsyncedWork } from '#client/store/unsynced-work.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { useSession } from '#client/ui/data/session-context.ts'
import { useLive } from '#client/ui/data/use-live.ts'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { downloadUnsyncedWork } from '#client/ui/download-unsynced-work.ts'

/** It is offered unless there is known to be nothing, since it is wanted most when storage is failing. */
export function UnsyncedDownload() {
  const { account, device, home } = useWorkspace()
  const counts = [useLive(countUnsyncedWork, home), useLive(countUnsyncedWork, device)]
  const { stranded } = useSession()
  if (counts.every((count) => count?.total === 0)) {
    // An earlier account's trackers have a download of their own, further up in the panel.
    if (stranded.length > 0) return null
    return (
      <Text mt="sm" size="xs" c="dimmed">
        This device holds no unsynced work.
      </Text>
    )
  }
  return (
    <>
      <ActionButton
        mt="sm"
        leftSection={<IconDownload size={14} />}
        action={() => downloadUnsyncedWork(account ? [account, device] : [device])}
      >
        Download unsynced work
      </ActionButton>
      <Text mt={6} size="xs" c="dimmed">
        To bring it back, here or on another device, choose Import on the dashboard.
      </Text>
    </>
  )
}
