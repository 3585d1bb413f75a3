import { defaultStatuses } from '../../model/tracker.ts'
import { applyOperation } from '../apply-operation.ts'
import { toOperation } from '../intent.ts'

let count = 0
export const newId = () => `00000000-0000-4000-9000-${String(++count).padStart(12, '0')}`

export const [OWNER, EDITOR, VIEWER, STRANGER] = ['Owner', 'Editor', 'Viewer', 'Stranger'].map((name) => ({
  id: newId(),
  name,
}))

/** A tracker with three members and one issue, and a way to run operations on them in order. */
export function createDesk(fields = {}) {
  const desk = {
    tracker: null,
    issue: null,
    parents: {},
    trackerId: newId(),
    issueId: newId(),
    run(name, args, actor = OWNER, trusted = false) {
      const { trackerId, issueId } = desk
      const on = /^(issue|comment|conflict)\./.test(name) ? { trackerId, issueId } : { trackerId }
      const operation = toOperation({ name, args, ...on }, { id: newId(), at: count, actorId: actor.id })
      const doc = applyOperation(operation, {
        actor,
        root: desk.tracker,
        issue: desk.issue,
        claimNumber: (number) => number,
        parentOf: (id) => desk.parents[id],
        trusted,
      })
      desk[doc.kind] = doc
      return doc
    },
    /** The status and code of the problem that an operation meets. */
    problem(...run) {
      try {
        desk.run(...run)
      } catch ({ status, code, message }) {
        return { status, code, message }
      }
    },
    status: (name) => desk.tracker.statuses.find((status) => status.name === name).id,
  }
  desk.run('tracker.create', { name: 'Desk', statuses: defaultStatuses(newId) })
  desk.run('member.join', { role: 'editor' }, EDITOR, true)
  desk.run('member.join', { role: 'viewer' }, VIEWER, true)
  desk.run('issue.create', { number: 1, title: 'red green blue', body: 'one\n\ntwo\n\nthree', ...fields })
  return desk
}
