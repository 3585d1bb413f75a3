import type { Intent } from '#shared/operations/intent.ts'
import { commitMany } from './commit-many.ts'
import type { Replica } from './replica.ts'

const STEPS_KEPT = 100

/** The intents that take back one commit. */
export type Reversal = { replica: Replica; intents: Intent[] }
export type Step = { label: string; reversals: Reversal[] }

/** What this tab has changed, newest last. */
export class UndoHistory {
  #done: Step[] = []
  #undone: Step[] = []

  record(step: Step) {
    if (!step.reversals.some(({ intents }) => intents.length > 0)) return
    this.#done = [...this.#done, step].slice(-STEPS_KEPT)
    this.#undone = []
  }

  /** Saves any number of intents, in any of the databases, as one step. What was saved before a failure is in it too. */
  async commit(label: string, ...parts: Reversal[]): Promise<Step> {
    const step: Step = { label, reversals: [] }
    await run(parts, step).finally(() => this.record(step))
    return step
  }

  /** Takes back the given step, or else the newest. Returns it, unless there was nothing to undo. */
  undo(step = this.#done.at(-1)) {
    return turn(step, this.#done, this.#undone)
  }

  redo() {
    return turn(this.#undone.at(-1), this.#undone, this.#done)
  }
}

async function turn(step: Step | undefined, from: Step[], to: Step[]) {
  if (!step || !from.includes(step)) return undefined
  from.splice(from.indexOf(step), 1)
  const opposite: Step = { label: step.label, reversals: [] }
  await run(step.reversals, opposite)
  to.push(opposite)
  return step
}

async function run(parts: Reversal[], into: Step) {
  for (const { replica, intents } of parts) {
    for await (const undo of commitMany(replica, intents)) into.reversals.unshift({ replica, intents: undo })
  }
}
