import { IconLock } from '@tabler/icons-react'

const MEANING = 'Personal'

export const PersonalMark = () => (
  <IconLock size={13} role="img" aria-label={MEANING} title={MEANING} color="var(--cairn-text-muted)" />
)
