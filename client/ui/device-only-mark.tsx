import { IconDeviceLaptop } from '@tabler/icons-react'

const MEANING = 'Kept only in this browser'

/** For a tracker that does not sync. */
export const DeviceOnlyMark = () => (
  <IconDeviceLaptop
    size={14}
    role="img"
    aria-label={MEANING}
    title={MEANING}
    color="var(--cairn-text-muted)"
  />
)
