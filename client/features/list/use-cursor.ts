import { useForceUpdate } from '@mantine/hooks'
import { useLayoutEffect, useMemo, useRef } from 'react'
import { flushSync } from 'react-dom'
import { useKeys } from '#client/ui/use-keys.ts'
import { findSpot, type Lines, spotAt, stopFrom, successorOf } from './groups/lines.ts'
import type { Place } from './use-place.ts'
import { useWindowedLines } from './use-windowed-lines.ts'

export type Cursor = ReturnType<typeof useCursor>['cursor']

/** The line that the keys act on, and the window of lines that is drawn. The cursor's line holds the focus. */
export function useCursor(lines: Lines, place: Place, busy: boolean) {
  const redraw = useForceUpdate()
  const { spot } = place
  const index = useMemo(() => (spot ? findSpot(lines, spot) : -1), [lines, spot])
  const view = useWindowedLines(lines, place, index)
  const lastSeenIn = useRef(lines)

  const element = () => view.scroller.current?.querySelector<HTMLElement>('[data-focused] :is(a, button)')
  const hasFocus = () => view.scroller.current?.contains(document.activeElement) === true

  function mark(to: number) {
    place.spot = spotAt(lines, to)
    redraw()
  }

  function moveTo(to: number, focusVisible = true) {
    if (to < 0) return to
    flushSync(() => mark(to))
    element()?.focus({ preventScroll: true, focusVisible })
    if (focusVisible) view.reveal(to)
    return to
  }

  const step = (by: 1 | -1) =>
    moveTo(index < 0 ? stopFrom(lines, view.firstVisible(), 1) : stopFrom(lines, index + by, by))

  useKeys({
    j: () => step(1),
    k: () => step(-1),
    ArrowDown: () => hasFocus() && step(1),
    ArrowUp: () => hasFocus() && step(-1),
  })

  useLayoutEffect(() => {
    if (index >= 0) {
      lastSeenIn.current = lines
      // Whatever had the focus is gone: a row that left, a picker, or the page that Back came from.
      if (document.activeElement === document.body) element()?.focus({ preventScroll: true })
    } else if (spot && !busy) {
      mark(successorOf(spot, lastSeenIn.current, lines))
    }
  })

  return {
    view,
    cursor: {
      index,
      lines: lines.all,
      element,
      hasFocus,
      catchFocus: redraw,
      mark,
      moveTo,
      step,
      reveal: () => view.reveal(index),
    },
  }
}
