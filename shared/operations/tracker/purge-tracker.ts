import * as z from 'zod/mini'
import { defineTrackerOperation } from '../definition.ts'

/** The stores drop a purged tracker's issues. Its members' ids stay, so that they can be told. */
export const purgeTracker = defineTrackerOperation({
  name: 'tracker.purge',
  role: 'owner',
  args: z.strictObject({}),
  apply: ({ kind, format, id, createdAt, members }, _, { stamp }) => ({
    kind,
    format,
    id,
    name: '',
    createdAt,
    statuses: [],
    labels: [],
    milestones: [],
    fields: [],
    choices: [],
    views: [],
    templates: [],
    members: members.map(({ id, role }) => ({ id, name: '', role })),
    reservedNumber: 0,
    deletedAt: stamp.at,
    purged: true as const,
  }),
  describe: () => 'Erased a tracker for good',
})
