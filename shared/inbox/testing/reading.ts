import { emptyPersonal } from '../../model/personal.ts'
import { summarise } from '../../model/summary.ts'
import { applyOperation } from '../../operations/apply-operation.ts'
import { toOperation } from '../../operations/intent.ts'
import { newId } from '../../operations/testing/desk.ts'
import { readerIn } from '../following.ts'

/** One person's view of a desk, with their private state. */
export function readingAs(desk, actor) {
  const reading = {
    personal: emptyPersonal(actor.id),
    summary: () => summarise(desk.issue, actor.id),
    sources: () => [
      { tracker: desk.tracker, reader: readerIn(desk.tracker, actor.id), summaries: [reading.summary()] },
    ],
    commit(...intents) {
      for (const intent of intents) {
        const operation = toOperation(intent, { id: newId(), at: 0, actorId: actor.id })
        reading.personal = applyOperation(operation, { actor, root: reading.personal, issue: null })
      }
    },
  }
  return reading
}

export const say = (desk, actor, body) => desk.run('comment.add', { commentId: newId(), body }, actor)
