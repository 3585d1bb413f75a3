import { type DndContextProps, MouseSensor, TouchSensor, useSensor, useSensors } from '@dnd-kit/core'
import { useWindowEvent } from '@mantine/hooks'
import { type RefObject, useEffect, useMemo, useRef, useState } from 'react'
import { gapAt, type Point, scrollNearEdges } from './board-geometry.ts'
import { type Column, cardAt, type Position, positionOf } from './columns.ts'

const MOUSE = { activationConstraint: { distance: 5 } }
/** A finger that moves sooner is scrolling. */
const TOUCH = { activationConstraint: { delay: 250, tolerance: 8 } }
const LONGEST_FRAME_MS = 50

const silent = () => undefined
/** The keyboard has its own way to carry a card, and its own announcements. */
const ACCESSIBILITY = {
  restoreFocus: false,
  announcements: { onDragStart: silent, onDragOver: silent, onDragEnd: silent, onDragCancel: silent },
}

type Board = { columns: Column[]; move(from: Position, to: Position): unknown }

/**
 * Carrying a card by mouse or finger. dnd-kit tells a drag from a click or a scroll and moves the overlay. It finds
 * targets by measuring elements, which a windowed column lacks, so the place and the scrolling are worked out here.
 */
export function usePointerDrag(board: RefObject<HTMLElement | null>, { columns, move }: Board) {
  const [id, setId] = useState<string>()
  const [gap, setGap] = useState<Position>()
  const from = useMemo(() => positionOf(columns, id), [columns, id])
  const point = useRef<Point>({ x: 0, y: 0 })
  const track = ({ clientX: x, clientY: y }: PointerEvent) => Object.assign(point.current, { x, y })
  useWindowEvent('pointerdown', track)
  useWindowEvent('pointermove', track)

  useEffect(() => {
    const element = board.current
    if (!id || !element) return
    const start = { ...point.current }
    let last = performance.now()
    let frame = requestAnimationFrame(function follow(now) {
      const hasMoved = point.current.x !== start.x || point.current.y !== start.y
      if (hasMoved) scrollNearEdges(element, point.current, Math.min(now - last, LONGEST_FRAME_MS))
      const next = gapAt(element, point.current)
      setGap((before) => (before?.column === next?.column && before?.index === next?.index ? before : next))
      last = now
      frame = requestAnimationFrame(follow)
    })
    // Lifting a finger that has not moved would otherwise follow the card's link.
    const preventTap = (event: TouchEvent) => event.cancelable && event.preventDefault()
    addEventListener('touchend', preventTap, { capture: true })
    return () => {
      cancelAnimationFrame(frame)
      removeEventListener('touchend', preventTap, { capture: true })
    }
  }, [board, id])

  function end() {
    setId(undefined)
    setGap(undefined)
  }

  const context: DndContextProps = {
    sensors: useSensors(useSensor(MouseSensor, MOUSE), useSensor(TouchSensor, TOUCH)),
    autoScroll: false,
    accessibility: ACCESSIBILITY,
    onDragStart: ({ active }) => setId(String(active.id)),
    onDragCancel: end,
    onDragEnd() {
      const at = board.current && gapAt(board.current, point.current)
      if (from && at) {
        const index = Math.min(at.index, columns[at.column]?.cards.length ?? 0)
        const isBelowItself = at.column === from.column && index > from.index
        move(from, { column: at.column, index: isBelowItself ? index - 1 : index })
      }
      end()
    },
  }
  return { context, card: cardAt(columns, from), from, gap }
}
