import type { Position } from './columns.ts'

/** A card and the gap around it. All are alike, so a place in a column of any length is found by division. */
export const SLOT_PX = 112

const EDGE_PX = 56
const FASTEST_PX_PER_MS = 0.9

export type Point = { x: number; y: number }

const scrollersOf = (board: HTMLElement) => [...board.querySelectorAll<HTMLElement>('[data-cards]')]

/** The gap between cards that is nearest to a point on the board. It may lie past a column's last card. */
export function gapAt(board: HTMLElement, { x, y }: Point): Position | undefined {
  const { left, right, top, bottom } = board.getBoundingClientRect()
  if (x < left || x > right || y < top || y > bottom) return undefined
  const scrollers = scrollersOf(board)
  const column = Math.max(
    0,
    scrollers.findLastIndex((each) => each.getBoundingClientRect().left <= x),
  )
  const scroller = scrollers[column]
  if (!scroller) return undefined
  const offset = Math.max(0, y - scroller.getBoundingClientRect().top) + scroller.scrollTop
  return { column, index: Math.round(offset / SLOT_PX) }
}

/** Scrolls the board sideways and the column under the point up or down, faster as the point nears an edge. */
export function scrollNearEdges(board: HTMLElement, point: Point, elapsedMs: number) {
  const distance = (at: number, start: number, end: number) => {
    const depth = (inside: number) => Math.min(1, Math.max(0, 1 - inside / EDGE_PX))
    return Math.round((depth(end - at) - depth(at - start)) * FASTEST_PX_PER_MS * elapsedMs)
  }
  const { left, right } = board.getBoundingClientRect()
  board.scrollLeft += distance(point.x, left, right)
  const scroller = scrollersOf(board)[gapAt(board, point)?.column ?? -1]
  if (!scroller) return
  const { top, bottom } = scroller.getBoundingClientRect()
  scroller.scrollTop += distance(point.y, top, bottom)
}
