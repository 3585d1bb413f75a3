import { randomUUID } from 'node:crypto'
import { LOCAL_PERSON } from '../../model/person.ts'
import { defaultStatuses } from '../../model/tracker.ts'
import { applyOperation } from '../../operations/apply-operation.ts'
import { toOperation } from '../../operations/intent.ts'
import { heldIssue } from '../place-issues.ts'
import { planImport } from '../plan-import.ts'

/** A tracker that runs the real operations, with no database. */
export function memoryTracker() {
  const trackerId = randomUUID()
  const docs = new Map()
  const issues = () =>
    [...docs.values()].filter(({ kind }) => kind === 'issue').sort((a, b) => a.number - b.number)
  const settings = () => docs.get(trackerId)

  function commit(...intents) {
    for (const intent of intents) {
      const operation = toOperation(
        { trackerId, ...intent },
        { id: randomUUID(), at: 1, actorId: LOCAL_PERSON.id },
      )
      const world = {
        actor: LOCAL_PERSON,
        root: settings(),
        issue: docs.get(intent.issueId),
        claimNumber: Number,
        parentOf: (id) => docs.get(id)?.parentId,
      }
      docs.set(operation.targetId, applyOperation(operation, world))
    }
  }
  const plan = (data) => [...planImport(data, settings(), new Map(issues().map(heldIssue)), 1)]
  const runImport = (data) => commit(...plan(data).flatMap(({ intents }) => intents))

  commit({ name: 'tracker.create', args: { name: 'Imported', statuses: defaultStatuses(randomUUID) } })
  return { issues, settings, commit, plan, runImport }
}
