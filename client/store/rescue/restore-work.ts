import { typedText } from '#shared/operations/describe-operation.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { Problem } from '#shared/operations/problem.ts'
import { appendOperations, requeueOperations } from '../append-operations.ts'
import { INTENTS_PER_COMMIT } from '../commit-many.ts'
import { saveContent } from '../files/stored-files.ts'
import { queueUploads } from '../files/uploads.ts'
import { reviewLostCopies } from '../healing/heal.ts'
import { allIssues, readIssues } from '../read-issues.ts'
import type { Replica } from '../replica.ts'
import type { RescuePlan, StreamPlan } from './plan-rescue.ts'
import { keepTexts, restoreDrafts } from './restore-drafts.ts'
import { restoreRefused } from './restore-refused.ts'

export const countItems = ({ operations, refused, drafts, files, lost }: StreamPlan) =>
  operations.length + refused.length + drafts.length + files.length + lost.length

/**
 * Puts saved work back as it was: pending changes are pending again, and refused ones need attention again. It
 * yields how many items are done, so that the caller can stop. A new plan then goes on from there.
 */
export async function* restoreWork({ streams }: RescuePlan): AsyncGenerator<number> {
  let before = 0
  for (const stream of streams) {
    const { replica, streamId, files } = stream
    let done = before
    // The content comes first, because an operation that attaches a file queues it only if it is on the device.
    for (const { content, ...file } of files) {
      await saveContent(replica, streamId, { ...file, bytes: content.size }, content)
      yield ++done
    }
    const operations = replica.syncs ? stream.operations : await withFreeNumbers(stream)
    for (let start = 0; start < operations.length; start += INTENTS_PER_COMMIT) {
      const some = operations.slice(start, start + INTENTS_PER_COMMIT)
      if (replica.syncs) await replica.write(() => requeueOperations(replica, streamId, some))
      else await applyOrKeepText(replica, streamId, some)
      done += some.length
      yield done
    }
    await restoreRefused(replica, streamId, stream.refused)
    await restoreDrafts(replica, streamId, stream.drafts)
    await offerLostCopies(stream)
    await queueOtherFiles(stream)
    replica.onCommit()
    before += countItems(stream)
    yield before
  }
}

/** With no server to grant numbers, an issue gets the next one if the device has given its own to another. */
async function withFreeNumbers({ replica, streamId, operations }: StreamPlan): Promise<Operation[]> {
  const holders = new Map<number, string>()
  for await (const issues of allIssues(replica, streamId))
    for (const { id, number } of issues) holders.set(number, id)
  const numberOf = ({ args }: Operation) => (args as { number?: number } | null)?.number ?? 0
  let highest = [...holders.keys(), ...operations.map(numberOf)].reduce((a, b) => Math.max(a, b), 0)
  return operations.map((operation) => {
    const holder = holders.get(numberOf(operation)) ?? operation.targetId
    if (holder === operation.targetId) return operation
    return { ...operation, args: { ...(operation.args as object), number: ++highest } }
  })
}

/** With no server to refuse it, a change that no longer applies would be in no issue and on no list. */
async function applyOrKeepText(replica: Replica, trackerId: string, operations: Operation[]) {
  try {
    await replica.write(() => appendOperations(replica, operations))
  } catch (error) {
    if (!(error instanceof Problem)) throw error
    if (operations.length === 1) return keepTexts(replica, trackerId, operations.map(typedText))
    for (const operation of operations) await applyOrKeepText(replica, trackerId, [operation])
  }
}

async function offerLostCopies({ replica, streamId, lost }: StreamPlan) {
  if (lost.length === 0) return
  await replica.write(async () => {
    await replica.db.lost.bulkAdd(lost.map((doc) => ({ streamId, doc })))
    await reviewLostCopies(
      replica,
      streamId,
      lost.map(({ id }) => id),
    )
  })
}

/** The files that no restored operation attached, such as one whose issue reached the server ahead of it. */
async function queueOtherFiles({ replica, streamId, files, lost }: StreamPlan) {
  for (const { issueId, content, ...file } of files) {
    if (!issueId) continue
    await replica.write(async () => {
      if (await replica.db.uploads.get([streamId, issueId, file.id])) return
      const [issue] = await readIssues(replica, streamId, [issueId])
      const listing = issue?.attachments?.find(({ id }) => id === file.id)
      // The file of a lost issue is queued when that issue is restored.
      const waits = listing ? listing.removed : lost.some(({ id }) => id === issueId)
      const state = waits ? 'settled' : 'pending'
      await queueUploads(replica, streamId, issueId, [{ ...file, bytes: content.size }], { state })
    })
  }
}
