import { randomUUID } from 'node:crypto'
import { defaultStatuses, type Tracker } from '#shared/model/tracker.ts'
import { apiTrackerSchema, itemsOf } from '#shared/rest/answers.ts'
import { nameRequestSchema } from '#shared/rest/requests.ts'
import { toApiTracker } from '#shared/rest/to-api.ts'
import { transaction } from '../store/database.ts'
import { readTracker, readTrackersOf } from '../store/streams.ts'
import { runAs } from '../sync/run-as.ts'
import { endpoint } from './endpoint.ts'

export const TRACKER_ENDPOINTS = [
  endpoint({
    method: 'GET',
    path: '/trackers',
    name: 'listTrackers',
    summary: 'The trackers that you are a member of, apart from those in the trash',
    answer: itemsOf(apiTrackerSchema),
    async handle(_, c, { pool }) {
      const trackers = await readTrackersOf(pool, c.var.account.id)
      return { items: trackers.filter(({ deletedAt }) => !deletedAt).map(toApiTracker) }
    },
  }),
  endpoint({
    method: 'POST',
    path: '/trackers',
    name: 'createTracker',
    summary: 'Make a tracker, with you as its owner',
    input: nameRequestSchema,
    answer: apiTrackerSchema,
    handle: ({ name }, c, { pool }) =>
      transaction(pool, async (client) => {
        const trackerId = randomUUID()
        await runAs(client, c.var.account, {
          name: 'tracker.create',
          trackerId,
          args: { name, statuses: defaultStatuses(randomUUID) },
        })
        return toApiTracker((await readTracker(client, trackerId)) as Tracker)
      }),
  }),
  endpoint({
    method: 'GET',
    path: '/trackers/:trackerId',
    name: 'getTracker',
    summary: 'A tracker, with its statuses, labels, milestones, fields and members',
    role: 'viewer',
    answer: apiTrackerSchema,
    handle: async (_, c) => toApiTracker(c.var.tracker),
  }),
]
