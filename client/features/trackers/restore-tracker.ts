import type { TrackerHandle } from '#client/store/workspace.ts'

export const restoreTracker = ({ replica, tracker }: TrackerHandle) =>
  replica.commit({ name: 'tracker.restore', trackerId: tracker.id, args: {} })
