import {
  IconAlertTriangle,
  IconCloudCheck,
  IconCloudOff,
  IconDeviceLaptop,
  IconRefresh,
} from '@tabler/icons-react'
import type { SyncLabel } from './use-sync-summary.ts'

const LOOKS = {
  Synced: [IconCloudCheck, 'accent-text'],
  'On this device': [IconDeviceLaptop, 'text-muted'],
  Offline: [IconCloudOff, 'warning'],
  Syncing: [IconRefresh, 'accent-text'],
  'Needs attention': [IconAlertTriangle, 'danger'],
} as const

export function SyncIcon({ label, size }: { label: SyncLabel; size: number }) {
  const [Icon, color] = LOOKS[label]
  return <Icon size={size} color={`var(--cairn-${color})`} />
}
