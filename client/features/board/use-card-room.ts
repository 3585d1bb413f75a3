import { type RefObject, useLayoutEffect, useState } from 'react'

/** The padding and border on both sides of a card's contents. */
const AROUND_PX = 34

/** How wide the inside of a card is. All columns are alike, but for a scroll bar. */
export function useCardRoom(board: RefObject<HTMLElement | null>, columnCount: number) {
  const [roomPx, setRoomPx] = useState(0)
  useLayoutEffect(() => {
    const lists = [...(board.current?.querySelectorAll('[data-cards] > ul') ?? [])]
    const measure = () => setRoomPx(Math.min(...lists.map((list) => list.clientWidth)) - AROUND_PX)
    const observer = new ResizeObserver(measure)
    for (const list of lists) observer.observe(list)
    measure()
    return () => observer.disconnect()
  }, [board, columnCount])
  return roomPx
}
