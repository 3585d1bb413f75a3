import { notifications } from '@mantine/notifications'
import { showOffer } from './show-offer.tsx'

const SHOWN_MS = 10_000

type UndoOffer = { message: string; undo(): unknown; hide(): void }

let newest: UndoOffer | undefined

/**
 * Says what was done and offers to take it back, once: by its button, or by Mod+Z until something else is changed.
 * For a change to a tracker, use `useUndoable`.
 */
export function showUndo(message: string, undo: () => unknown, onClose?: () => void): UndoOffer {
  let isTaken = false
  const offer: UndoOffer = {
    message,
    undo() {
      if (isTaken) return undefined
      offer.hide()
      return undo()
    },
    hide() {
      isTaken = true
      retire()
      notifications.hide(id)
    },
  }
  function retire() {
    if (newest === offer) newest = undefined
    onClose?.()
  }
  const id = showOffer({ message, action: 'Undo', run: offer.undo, autoClose: SHOWN_MS, onClose: retire })
  newest = offer
  return offer
}

/** The offer on the screen that stands for the last thing done, if there is one. */
export const newestUndoOffer = () => newest

export function outdateUndoOffers() {
  newest = undefined
}
