import type { StatusCategory } from '#shared/model/tracker.ts'

export const CATEGORY_NAMES: Record<StatusCategory, string> = {
  backlog: 'Backlog',
  todo: 'Not started',
  started: 'Started',
  done: 'Done',
  cancelled: 'Cancelled',
}
