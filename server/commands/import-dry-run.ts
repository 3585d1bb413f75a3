import { deriveId } from '#shared/import/derive-id.ts'
import type { ImportData } from '#shared/import/neutral.ts'
import { planImport } from '#shared/import/plan-import.ts'
import type { ImportPreview } from '#shared/import/preview-import.ts'
import { type Issue, liveComments } from '#shared/model/issue.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { defaultStatuses, type Tracker } from '#shared/model/tracker.ts'
import { applyOperation } from '#shared/operations/apply-operation.ts'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import { toApiComment, toApiIssue } from '#shared/rest/to-api.ts'
import type { Terminal } from './import-terminal.ts'

/** Always the same, so that two dry runs can be compared. */
const TRACKER_ID = deriveId('dry run')

/** Prints issues as they are made, since all of them together may not fit in memory. */
export async function printJson(
  data: ImportData,
  { format, skipped, warnings }: ImportPreview,
  { out }: Terminal,
) {
  await out(`{"format":${JSON.stringify(format)},"issues":[`)
  let separator = '\n'
  for (const { issue, tracker } of importInMemory(data)) {
    const comments = liveComments(issue).map((comment) => toApiComment(comment, tracker))
    await out(separator + JSON.stringify({ ...toApiIssue(issue, tracker), comments }))
    separator = ',\n'
  }
  await out(`\n],"skipped":${JSON.stringify(skipped)},"warnings":${JSON.stringify(warnings)}}\n`)
}

/** Runs the real operations, so that a dry run shows just what an import would store. */
function* importInMemory(data: ImportData) {
  const now = Date.now()
  const parents = new Map<string, string>()
  const apply = (intent: Intent, root: Tracker | null, issue: Issue | null) =>
    applyOperation(toOperation(intent, { id: TRACKER_ID, at: now, actorId: LOCAL_PERSON.id }), {
      actor: LOCAL_PERSON,
      root,
      issue,
      claimNumber: Number,
      parentOf: (id) => parents.get(id),
    })

  const statuses =
    data.original?.statuses ??
    defaultStatuses(() => '').map((status) => ({ ...status, id: deriveId(status.name) }))
  let tracker = apply(
    { name: 'tracker.create', trackerId: TRACKER_ID, args: { name: 'Dry run', statuses } },
    null,
    null,
  ) as Tracker
  let issue = null as Issue | null
  for (const { intents } of planImport(data, tracker, new Map(), now)) {
    for (const intent of intents) {
      // The operations of one issue follow each other.
      const continues = 'issueId' in intent && intent.issueId === issue?.id
      if (issue && !continues) yield { issue, tracker }
      const doc = apply(intent, tracker, continues ? issue : null)
      if (doc.kind === 'tracker') tracker = doc
      issue = doc.kind === 'issue' && !doc.purged ? doc : null
      if (issue?.parentId) parents.set(issue.id, issue.parentId)
    }
  }
  if (issue) yield { issue, tracker }
}
