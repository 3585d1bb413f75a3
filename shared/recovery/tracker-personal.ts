import * as z from 'zod/mini'
import { idSchema } from '../model/fields.ts'
import type { Personal } from '../model/personal.ts'
import { viewSchema } from '../model/view.ts'
import type { Intent } from '../operations/intent.ts'

/** Keeps one operation far below the size of a push. */
const MARKS_PER_OPERATION = 5000

/** One person's views, star, follows and read marks for one tracker, in a form that can travel with it. */
export const trackerPersonalSchema = z.object({
  starred: z.boolean(),
  views: z.array(z.object(viewSchema.shape)),
  follows: z.record(idSchema, z.enum(['follow', 'mute'])),
  read: z.record(idSchema, z.int().check(z.gte(0))),
})

export type TrackerPersonal = z.infer<typeof trackerPersonalSchema>

/**
 * Takes one tracker's share out of private data. A tracker that is only on a device can have its views in the
 * device's data and the rest in an account's, so several can be given. Where they differ, the first counts.
 */
export function personalOfTracker(
  sources: (Personal | undefined)[],
  trackerId: string,
  issueIds: ReadonlySet<string>,
): TrackerPersonal {
  const personals = sources.flatMap((personal) => personal ?? []).toReversed()
  const ofIssues = <T>(records: Record<string, T>[]) =>
    Object.fromEntries(records.flatMap((record) => Object.entries(record).filter(([id]) => issueIds.has(id))))
  const views = personals
    .flatMap(({ views }) => views.filter((view) => view.trackerId === trackerId))
    .map(({ id, name, deleted, query, layout, group, fieldIds }) => {
      return [id, { id, name, deleted, query, layout, group, fieldIds }] as const
    })
  return {
    starred: personals.some(({ starredTrackerIds }) => starredTrackerIds.includes(trackerId)),
    views: [...new Map(views).values()],
    follows: ofIssues(personals.map(({ follows }) => follows)),
    read: ofIssues(personals.map(({ read }) => read)),
  }
}

/** Adds it to someone's private data. What they have already chosen there stays, so this can be run again. */
export function personalIntents(carried: TrackerPersonal, trackerId: string, present?: Personal): Intent[] {
  const intents: Intent[] = []
  for (const view of carried.views) {
    if (!present?.views.some(({ id }) => id === view.id))
      intents.push({ name: 'personal.create-view', args: { ...view, trackerId } })
  }
  if (carried.starred && !present?.starredTrackerIds.includes(trackerId))
    intents.push({ name: 'personal.star', args: { trackerId, starred: true } })
  for (const [issueId, choice] of Object.entries(carried.follows)) {
    if (!present?.follows[issueId]) intents.push({ name: 'personal.follow', args: { issueId, choice } })
  }
  const marks = Object.entries(carried.read).filter(([id, count]) => count > (present?.read[id] ?? 0))
  while (marks.length > 0) {
    const counts = Object.fromEntries(marks.splice(0, MARKS_PER_OPERATION))
    intents.push({ name: 'personal.read', args: { counts } })
  }
  return intents
}
