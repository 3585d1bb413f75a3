import { showOffer } from './show-offer.tsx'

const SHOWN_MS = 10_000

/** Says what was done and offers to take it back. */
export const showUndo = (message: string, undo: () => unknown) =>
  showOffer({ message, action: 'Undo', run: undo, autoClose: SHOWN_MS })
