import type { Intent } from '#shared/operations/intent.ts'
import { changedValues } from '#shared/undo/changed-values.ts'
import { pastOwnChanges } from '#shared/undo/past-own-changes.ts'
import { commitMany, INTENTS_PER_COMMIT } from './commit-many.ts'
import { readIssues } from './read-issues.ts'
import type { Replica } from './replica.ts'

const STEPS_KEPT = 100

/** The intents that take back one commit. */
export type Reversal = { replica: Replica; intents: Intent[] }
/** Intents to save. `onSaved` hears how many of them are, after each commit. */
export type Part = Reversal & { onSaved?(count: number): void }
export type Step = {
  label: string
  reversals: Reversal[]
  /** The issue that it changed, if that was only one. */
  subject?: { replica: Replica; trackerId: string; issueId: string }
  /** Called once, when a later step changes one of the same values. It should then be undone only in its turn. */
  onOvertaken?(): void
}

/** A step could not be undone or redone. What is left of it is still in the history. */
export class StuckStep extends Error {
  readonly step: Step

  constructor(step: Step, cause: unknown) {
    super(cause instanceof Error ? cause.message : String(cause), { cause })
    this.step = step
  }
}

/** What this tab has changed, newest last. */
export class UndoHistory {
  onRecord = () => {}
  readonly #done: Step[] = []
  readonly #undone: Step[] = []
  #queue: Promise<unknown> = Promise.resolve()

  record(step: Step) {
    if (isEmpty(step)) return
    step.subject = soleIssueOf(step)
    tellOvertaken(this.#done, step)
    if (this.#done.push(step) > STEPS_KEPT) this.#done.shift()
    this.#undone.length = 0
    this.onRecord()
  }

  /** Saves any number of intents, in any of the databases, as one step. What was saved before a failure is in it too. */
  commit(label: string, ...parts: Part[]): Promise<Step> {
    return this.#inTurn(async () => {
      const step: Step = { label, reversals: [] }
      await drain(parts, step).finally(() => this.record(step))
      return step
    })
  }

  /** Takes back the given step, or else the newest. Returns it, unless there was nothing to undo. */
  undo(step?: Step) {
    return this.#inTurn(() => turn(step ?? this.#done.at(-1), this.#done, this.#undone))
  }

  redo() {
    return this.#inTurn(() => turn(this.#undone.at(-1), this.#undone, this.#done))
  }

  /** Gives up on a step that is stuck, so that those behind it can be reached. */
  skip(step: Step) {
    remove(step, this.#done)
    remove(step, this.#undone)
  }

  /** A key pressed twice, or during a long change, must find the history as the work before it leaves it. */
  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.#queue.then(work)
    this.#queue = result.catch(() => {})
    return result
  }
}

const isEmpty = ({ reversals }: Step) => reversals.every(({ intents }) => intents.length === 0)

function soleIssueOf({ reversals }: Step): Step['subject'] {
  const [first, ...rest] = reversals.flatMap(({ replica, intents }) =>
    intents.flatMap((intent) => ('issueId' in intent ? { ...intent, replica } : [])),
  )
  return rest.every(({ issueId }) => issueId === first?.issueId) ? first : undefined
}

const valuesOf = ({ reversals }: Step) => reversals.flatMap(({ intents }) => intents.flatMap(changedValues))

function tellOvertaken(earlier: Step[], later: Step) {
  const watched = earlier.filter(({ onOvertaken }) => onOvertaken)
  const changed = new Set(watched.length > 0 ? valuesOf(later) : [])
  for (const step of watched) {
    if (!valuesOf(step).some((value) => changed.has(value))) continue
    step.onOvertaken?.()
    step.onOvertaken = undefined
  }
}

/** Changes the edits in place, just before they are saved, so that they start from what the issues hold by then. */
async function updateForOwnChanges({ replica, intents }: Reversal) {
  const edits = intents.filter((intent) => intent.name === 'issue.edit')
  for (const trackerId of new Set(edits.map((edit) => edit.trackerId))) {
    const ids = edits.flatMap((edit) => (edit.trackerId === trackerId ? edit.issueId : []))
    const issues = new Map((await readIssues(replica, trackerId, ids)).map((issue) => [issue.id, issue]))
    for (const edit of edits) {
      const issue = edit.trackerId === trackerId && issues.get(edit.issueId)
      if (issue) edit.args = pastOwnChanges(edit.args, issue, replica.actor.id)
    }
  }
}

function remove(step: Step, steps: Step[]) {
  if (steps.includes(step)) steps.splice(steps.indexOf(step), 1)
}

async function turn(step: Step | undefined, from: Step[], to: Step[]) {
  if (!step || !from.includes(step)) return undefined
  const opposite: Step = { ...step, reversals: [] }
  try {
    await drain(step.reversals, opposite, updateForOwnChanges)
  } catch (error) {
    throw new StuckStep(step, error)
  } finally {
    if (!isEmpty(opposite)) to.push(opposite)
  }
  remove(step, from)
  return step
}

/** Takes out of `parts` whatever it has saved, so that another try after a failure repeats nothing. */
async function drain(parts: Part[], into: Step, prepare?: (part: Part) => Promise<void>) {
  for (const [index, part] of parts.entries()) {
    await prepare?.(part)
    const { replica, intents, onSaved } = part
    let saved = 0
    for await (const undo of commitMany(replica, intents)) {
      into.reversals.unshift({ replica, intents: undo })
      saved = Math.min(saved + INTENTS_PER_COMMIT, intents.length)
      parts[index] = { replica, intents: intents.slice(saved) }
      onSaved?.(saved)
    }
  }
}
