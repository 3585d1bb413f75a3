import { Button } from '@mantine/core'
import { IconDeviceLaptop } from '@tabler/icons-react'
import { Link } from 'react-router'
import { moveTracker } from '#client/store/move-tracker.ts'
import { ActionButton } from '#client/ui/action-button.tsx'
import { Callout } from '#client/ui/callout.tsx'
import { useTracker, useWorkspace } from '#client/ui/data/workspace-context.ts'
import { trackerPath } from '#client/ui/paths.ts'

export function DeviceOnly() {
  const { id } = useTracker().tracker
  const { device, account } = useWorkspace()
  const action = account ? (
    <ActionButton variant="filled" action={() => moveTracker(device, account, id)}>
      Sync it
    </ActionButton>
  ) : (
    <Button component={Link} to="/sign-in" state={{ from: trackerPath(id) }} size="xs" flex="none">
      Sign in
    </Button>
  )
  return (
    <Callout icon={<IconDeviceLaptop size={16} />} action={action}>
      This tracker is only on this device. To invite people, sync it to an account first.
    </Callout>
  )
}
