import { useForceUpdate } from '@mantine/hooks'
import { type FocusEvent, type RefObject, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { type Column, cardAfter, type Position, positionOf } from './columns.ts'
import type { BoardPlace } from './use-board-place.ts'

/**
 * The current card. It keeps the focus when it moves, though another column makes it another element, and hands it
 * on when it leaves the board.
 */
export function useCardFocus(board: RefObject<HTMLElement | null>, columns: Column[], place: BoardPlace) {
  const [current, setCurrent] = useState({ place, id: place.focusedId })
  const id = current.place === place ? current.id : undefined
  const position = useMemo(() => positionOf(columns, id), [columns, id])
  const holdsFocus = useRef(id !== undefined)
  const mustShow = useRef(false)
  const lastSeen = useRef<{ position: Position; columns: Column[] }>(undefined)
  const redraw = useForceUpdate()
  const element = () => board.current?.querySelector<HTMLElement>('[data-current] a')

  useLayoutEffect(() => {
    const { activeElement, body } = document
    const isLost = holdsFocus.current && (activeElement === body || activeElement === board.current)
    const before = lastSeen.current
    if (position) {
      lastSeen.current = { position, columns }
      if (mustShow.current || isLost) element()?.focus({ preventScroll: true })
      if (mustShow.current || (isLost && before && before.position.column !== position.column))
        element()?.closest('li')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
    } else if (isLost) {
      const next = before && cardAfter(before.position, before.columns, columns)
      if (next) return show(next.id)
      board.current?.focus({ preventScroll: true })
      holdsFocus.current = true
    }
    mustShow.current = false
  })

  /** Focuses the card and scrolls to it, wherever the next render puts it. */
  function show(cardId: string) {
    mustShow.current = true
    choose(cardId)
  }

  function choose(cardId: string) {
    place.focusedId = cardId
    setCurrent({ place, id: cardId })
  }

  return {
    position,
    element,
    show,
    catchFocus() {
      holdsFocus.current = true
      redraw()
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
