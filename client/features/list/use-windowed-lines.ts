import { defaultRangeExtractor, type Rect, useVirtualizer } from '@tanstack/react-virtual'
import { useCallback, useLayoutEffect, useRef } from 'react'
import { usePhone } from '#client/ui/use-phone.ts'
import { headOf, type Lines } from './groups/lines.ts'
import type { Place } from './use-place.ts'

const SIZES = { rowPx: 38, headerPx: 36, twoLines: false }
const PHONE_SIZES = { rowPx: 64, headerPx: 44, twoLines: true }
/** Under the last row, so that it can be scrolled clear of the selection's bar. */
const END_ROOM_PX = 112

/** The library's own measures at once, which would lay out the page in the same task that first draws it. */
function observeSize({ scrollElement }: { scrollElement: Element | null }, report: (size: Rect) => void) {
  const observer = new ResizeObserver(([entry]) => entry && report(entry.contentRect))
  if (scrollElement) observer.observe(scrollElement)
  return () => observer.disconnect()
}

/** Every line's height is known beforehand, so nothing is measured and nothing jumps. */
export function useWindowedLines(lines: Lines, place: Place, focusedIndex: number) {
  const scroller = useRef<HTMLDivElement>(null)
  const sizes = usePhone() ? PHONE_SIZES : SIZES
  const coveredPx = lines.heads.length > 0 ? sizes.headerPx : 0

  const headers = new Set(lines.heads.map(({ index }) => index))

  const virtualizer = useVirtualizer({
    count: lines.all.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => (headers.has(index) ? sizes.headerPx : sizes.rowPx),
    // A new function is what makes it lay the lines out again.
    getItemKey: useCallback((index: number) => index, [[...headers].join(), sizes]),
    initialOffset: place.offset,
    observeElementRect: observeSize,
    initialRect: { width: innerWidth, height: innerHeight },
    paddingEnd: END_ROOM_PX,
    scrollPaddingStart: coveredPx,
    scrollPaddingEnd: END_ROOM_PX,
    overscan: 3,
    // The focused line stays in the page when it is scrolled away, so that it keeps the focus. So does the top header.
    rangeExtractor: (range) =>
      [
        ...new Set([
          ...defaultRangeExtractor(range),
          focusedIndex,
          headOf(lines, range.startIndex)?.index ?? -1,
        ]),
      ]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  })

  // Reading the scroller's own offset would lay the page out early, on every key.
  const lastPlace = useRef<Place>(undefined)
  useLayoutEffect(() => {
    if ((lastPlace.current?.offset ?? 0) !== place.offset) scroller.current?.scrollTo({ top: place.offset })
    lastPlace.current = place
  }, [place])

  return {
    scroller,
    sizes,
    items: virtualizer.getVirtualItems(),
    heightPx: virtualizer.getTotalSize(),
    reveal(index: number) {
      // Coming back from an issue, this is called before the observer has reported.
      if (scroller.current) virtualizer.scrollRect = scroller.current.getBoundingClientRect()
      virtualizer.scrollToIndex(index)
    },
    firstVisible: () => virtualizer.getVirtualItemForOffset(place.offset + coveredPx)?.index ?? 0,
  }
}
