import type { MouseEvent } from 'react'

/** Handlers for a row or a card. With Shift, a click anywhere on it does what one on its box does. */
export const selectByShiftClick = (selectRange: () => void) => ({
  onMouseDownCapture: (event: MouseEvent) => event.shiftKey && event.preventDefault(),
  onClickCapture(event: MouseEvent) {
    if (!event.shiftKey || event.target instanceof HTMLInputElement) return
    event.preventDefault()
    selectRange()
  },
})
