import { type FocusEvent, type KeyboardEvent, type RefObject, useImperativeHandle } from 'react'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { cardAt, type Position } from './columns.ts'
import { STEPS, type Step, stepFrom } from './step.ts'
import type { useCardFocus } from './use-card-focus.ts'
import type { useLift } from './use-lift.ts'

type Parts = {
  ref: LayoutProps['ref']
  board: RefObject<HTMLElement | null>
  focus: ReturnType<typeof useCardFocus>
  lift: ReturnType<typeof useLift>
  canMove: boolean
}

/** The same keys move the focus, or the card while one is lifted. Gives the board's event handlers. */
export function useBoardKeys({ ref, board, focus, lift, canMove }: Parts) {
  const { shown, heldId } = lift

  function focusAt(position: Position) {
    const card = cardAt(shown, position)
    if (card) focus.show(card.id)
  }
  const focusFirst = () => focusAt({ column: shown.findIndex(({ cards }) => cards.length > 0), index: 0 })
  function focusCurrent() {
    board.current?.focus({ preventScroll: true })
    if (focus.position) focusAt(focus.position)
    else focusFirst()
  }

  function step(by: Step) {
    if (heldId) {
      lift.carry(by)
      focus.show(heldId)
    } else if (focus.position) {
      const sizes = shown.map(({ cards }) => cards.length)
      focusAt(stepFrom(focus.position, by, sizes))
    } else focusFirst()
  }

  function actionFor(key: string) {
    const by = STEPS[key]
    const { position } = focus
    if (by) return () => step(by)
    if (!heldId) return key === ' ' && canMove && position ? () => lift.lift(position) : undefined
    const end = { ' ': lift.drop, Enter: lift.drop, Escape: lift.cancel, Tab: lift.cancel }[key]
    if (!end) return undefined
    return () => {
      end()
      focus.show(heldId)
    }
  }

  useKeys({ j: () => step({ across: 0, down: 1 }), k: () => step({ across: 0, down: -1 }) })
  useImperativeHandle(ref, () => ({ focusFirst, focusCurrent }))

  return {
    onKeyDown(event: KeyboardEvent) {
      const isOnCard = event.target instanceof Element && event.target.closest('[data-card]')
      const action = isOnCard && !event.ctrlKey && !event.metaKey && !event.altKey && actionFor(event.key)
      if (!action) return
      event.preventDefault()
      if (!(event.repeat && event.key === ' ')) action()
    },
    onPointerDown: lift.cancel,
    onFocus: focus.onFocus,
    onBlur({ relatedTarget }: FocusEvent) {
      focus.onBlur()
      if (!board.current?.contains(relatedTarget)) lift.cancel()
    },
  }
}
