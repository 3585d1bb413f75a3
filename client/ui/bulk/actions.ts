import {
  IconAntennaBars5,
  IconArrowBackUp,
  IconCalendar,
  IconCircleDashed,
  IconFlag,
  IconTag,
  IconTrash,
  IconUser,
} from '@tabler/icons-react'
import type { Summary } from '#shared/model/summary.ts'
import type { BulkChange } from './bulk-change.ts'

export type Action = { type: BulkChange['type']; name: string; key?: string; Icon: typeof IconTag }

const ACTIONS: Action[] = [
  { type: 'status', name: 'Status', key: 's', Icon: IconCircleDashed },
  { type: 'priority', name: 'Priority', key: 'p', Icon: IconAntennaBars5 },
  { type: 'labels', name: 'Labels', key: 'l', Icon: IconTag },
  { type: 'assignees', name: 'Assignees', key: 'a', Icon: IconUser },
  { type: 'milestone', name: 'Milestone', key: 'm', Icon: IconFlag },
  { type: 'due', name: 'Due date', key: 'd', Icon: IconCalendar },
  { type: 'delete', name: 'Delete', key: 'Delete', Icon: IconTrash },
]
const RESTORE: Action = { type: 'restore', name: 'Restore', Icon: IconArrowBackUp }

/** Issues in the trash can only be restored. */
export const actionsFor = (issues: readonly Summary[]): Action[] => [
  ...(issues.some(({ deletedAt }) => deletedAt === null) ? ACTIONS : []),
  ...(issues.some(({ deletedAt }) => deletedAt !== null) ? [RESTORE] : []),
]
