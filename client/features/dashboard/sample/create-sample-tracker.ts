import type { Replica } from '#client/store/replica.ts'
import { dayFromToday } from '#client/ui/today.ts'
import { namedPerson } from '#shared/model/person.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { SAMPLE_ISSUES, SAMPLE_LABELS, type SamplePerson } from './sample-issues.ts'

const HOUR_MS = 3_600_000

/** Its issues are imported, because only an import may carry other people's names and dates. Returns its id. */
export async function createSampleTracker(replica: Replica): Promise<string> {
  const trackerId = replica.newId()
  const statuses = defaultStatuses(replica.newId)
  const labels = Object.entries(SAMPLE_LABELS).map(([name, color]) => ({ id: replica.newId(), name, color }))
  const personId = (person: SamplePerson) => (person === 'me' ? replica.actor.id : namedPerson(person))

  const issues = SAMPLE_ISSUES.map((sample, index): Intent => {
    const createdAt = replica.now() - (sample.daysAgo * 24 + 1) * HOUR_MS
    const comments = (sample.comments ?? []).map(([author, body], order) => ({
      id: replica.newId(),
      author: personId(author),
      body,
      createdAt: createdAt + (order + 1) * 20 * HOUR_MS,
    }))
    return {
      name: 'issue.import',
      trackerId,
      issueId: replica.newId(),
      args: {
        source: { tool: 'sample', key: `#${index + 1}` },
        number: index + 1,
        title: sample.title,
        body: sample.body,
        statusId: statuses.find(({ category }) => category === sample.status)?.id,
        priority: sample.priority,
        labelIds: sample.labels.flatMap((name) => labels.find((label) => label.name === name)?.id ?? []),
        assignees: sample.assignee ? [personId(sample.assignee)] : [],
        dueOn: sample.dueInDays === undefined ? null : dayFromToday(sample.dueInDays),
        author: personId(sample.author),
        createdAt,
        updatedAt: comments.at(-1)?.createdAt ?? createdAt,
        comments,
      },
    }
  })

  await replica.commit(
    { name: 'tracker.create', trackerId, args: { name: 'Hiking app (sample)', statuses } },
    ...labels.map((args): Intent => ({ name: 'label.create', trackerId, args })),
    ...issues,
  )
  return trackerId
}
