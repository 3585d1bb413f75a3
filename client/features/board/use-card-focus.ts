import { type FocusEvent, type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { type Column, positionOf } from './columns.ts'
import type { BoardPlace } from './use-board-place.ts'

/** The current card. It keeps the focus when it moves, though another column makes it another element. */
export function useCardFocus(board: RefObject<HTMLElement | null>, columns: Column[], place: BoardPlace) {
  const [current, setCurrent] = useState({ place, id: place.focusedId })
  const id = current.place === place ? current.id : undefined
  const position = useMemo(() => positionOf(columns, id), [columns, id])
  const holdsFocus = useRef(id !== undefined)
  const mustShow = useRef(false)

  useLayoutEffect(() => {
    const card = board.current?.querySelector('[data-current]')
    const isLost = holdsFocus.current && document.activeElement === document.body
    if (mustShow.current || isLost) card?.querySelector('a')?.focus({ preventScroll: true })
    if (mustShow.current) card?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    mustShow.current = false
  })

  function choose(cardId: string) {
    place.focusedId = cardId
    setCurrent({ place, id: cardId })
  }

  return {
    position,
    /** Focuses the card and scrolls to it, wherever the next render puts it. */
    show(cardId: string) {
      mustShow.current = true
      choose(cardId)
    },
    onFocus({ target }: FocusEvent) {
      const cardId = target.closest<HTMLElement>('[data-card]')?.dataset.card
      holdsFocus.current = cardId !== undefined
      if (cardId && cardId !== id) choose(cardId)
    },
    onBlur() {
      holdsFocus.current = false
    },
  }
}
