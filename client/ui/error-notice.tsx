import { IconAlertTriangle } from '@tabler/icons-react'
import type { ReactNode } from 'react'
import { Notice } from './notice.tsx'

export const ErrorNotice = (props: { children: ReactNode; action?: ReactNode }) => (
  <Notice icon={<IconAlertTriangle size={14} />} isError {...props} />
)
