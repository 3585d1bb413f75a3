import * as z from 'zod/mini'
import { nameSchema } from '../../model/fields.ts'
import { isClosed, statusSchema } from '../../model/tracker.ts'
import { defineTrackerOperation } from '../definition.ts'

export const createTracker = defineTrackerOperation({
  name: 'tracker.create',
  role: 'owner',
  args: z.strictObject({
    name: nameSchema,
    statuses: z
      .array(statusSchema)
      .check(
        z.refine(
          (statuses) => statuses.some(isClosed) && !statuses.every(isClosed),
          'A tracker needs an open status and a closed one.',
        ),
      ),
  }),
  create: ({ name, statuses }, { targetId, actor, stamp }) => ({
    kind: 'tracker',
    format: 1,
    id: targetId,
    name,
    createdAt: stamp.at,
    statuses,
    labels: [],
    milestones: [],
    fields: [],
    choices: [],
    views: [],
    templates: [],
    members: [{ id: actor.id, name: actor.name, role: 'owner' }],
    reservedNumber: 0,
    deletedAt: null,
  }),
  apply: (tracker) => tracker,
  describe: () => 'Created the tracker',
  typed: ({ name }) => [name],
  introduces: (_, trackerId) => [trackerId],
})
