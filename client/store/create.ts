import { LIMITS } from '#shared/limits.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import { describeOperation } from '#shared/operations/describe-operation.ts'
import type { NewIssue } from '#shared/operations/issue/new-issue.ts'
import { appendOperations } from './append-operations.ts'
import type { Replica } from './replica.ts'

/** Returns the new tracker's id. */
export async function createTracker(
  replica: Replica,
  name: string,
  statuses = defaultStatuses(replica.newId),
): Promise<string> {
  const trackerId = replica.newId()
  await replica.commit({
    name: 'tracker.create',
    trackerId,
    args: { name, statuses },
  })
  return trackerId
}

/** The number that a new issue asks for (sync rule 2). */
export async function nextNumber({ db }: Replica, trackerId: string) {
  const [stream, tracker] = await Promise.all([db.streams.get(trackerId), db.trackers.get(trackerId)])
  const highest = Math.max(stream?.lastNumber ?? 0, tracker?.doc.reservedNumber ?? 0)
  return Math.min(highest + 1, LIMITS.issueNumber)
}

/** The number is chosen inside the transaction, so that two tabs never ask for the same one. */
export async function createIssue(replica: Replica, trackerId: string, fields: Omit<NewIssue, 'number'>) {
  const id = replica.newId()
  const { number, operation, undo } = await replica.write(async () => {
    const number = await nextNumber(replica, trackerId)
    const operation = replica.stamp({
      name: 'issue.create',
      trackerId,
      issueId: id,
      args: { ...fields, number },
    })
    return { number, operation, undo: await appendOperations(replica, [operation]) }
  })
  replica.onCommit()
  replica.onUndoable(describeOperation(operation), undo)
  return { id, number, provisional: replica.syncs }
}
