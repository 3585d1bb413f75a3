import { notifications } from '@mantine/notifications'
import { readIssues } from '#client/store/read-issues.ts'
import { type Step, StuckStep, type UndoHistory } from '#client/store/undo-history.ts'
import { showError } from './show-error.ts'
import { showOffer } from './show-offer.tsx'
import { newestUndoOffer, outdateUndoOffers, showUndo } from './show-undo.tsx'

const SHOWN_MS = 3000

const offers = new WeakMap<Step, { hide(): void }>()
let lastNoteId = ''

export function offerUndo(history: UndoHistory, step: Step) {
  const undo = () => history.undo(step).catch((error) => showFailure(history, 'undo', error))
  const offer = showUndo(step.label, undo, () => {
    step.onOvertaken = undefined
  })
  offers.set(step, offer)
  step.onOvertaken = offer.hide
  // Mod+Z finds this one in the history.
  outdateUndoOffers()
}

export async function undoLast(history: UndoHistory) {
  const offer = newestUndoOffer()
  try {
    await offer?.undo()
    const step = offer ? undefined : await history.undo()
    if (step) offers.get(step)?.hide()
    const label = offer?.message ?? (step && (await describe(step)))
    note(label ? `Undone: ${label}` : 'Nothing to undo')
  } catch (error) {
    showFailure(history, 'undo', error)
  }
}

export async function redoLast(history: UndoHistory) {
  try {
    const step = await history.redo()
    note(step ? `Redone: ${await describe(step)}` : 'Nothing to redo')
  } catch (error) {
    showFailure(history, 'redo', error)
  }
}

/** The number is read now, since syncing may have changed it. */
async function describe({ label, subject }: Step) {
  const [issue] = subject
    ? await readIssues(subject.replica, subject.trackerId, [subject.issueId]).catch(() => [])
    : []
  return !issue || label.split(' ').includes(`#${issue.number}`) ? label : `${label} (#${issue.number})`
}

/** Each takes the place of the one before, so that a run of undos leaves no pile. */
function note(message: string) {
  notifications.hide(lastNoteId)
  lastNoteId = notifications.show({ message, autoClose: SHOWN_MS, withCloseButton: false, role: 'status' })
}

async function showFailure(history: UndoHistory, verb: 'undo' | 'redo', error: unknown) {
  if (!(error instanceof StuckStep)) return showError(error)
  const label = await describe(error.step)
  notifications.hide(lastNoteId)
  lastNoteId = showOffer({
    message: `Could not ${verb} “${label}”. ${error.message}`,
    color: 'red',
    action: 'Skip it',
    run: () => history.skip(error.step),
    autoClose: false,
  })
}
