import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useImperativeHandle, useLayoutEffect, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { rememberListOrder } from '#client/ui/list-order.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { usePhone } from '#client/ui/use-phone.ts'
import classes from './issue-list.module.css'
import { IssueRow } from './issue-row.tsx'
import { usePlace } from './use-place.ts'

const ROW = { rowPx: 38, labelRoom: 52 }
const PHONE_ROW = { rowPx: 64, labelRoom: 30 }

export function IssueList({ ref, issues, filter, query: { sort }, busy }: LayoutProps) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const highestNumber = useIndex(handle).summaries[0]?.number ?? 0
  const scroller = useRef<HTMLDivElement>(null)
  const { rowPx, labelRoom } = usePhone() ? PHONE_ROW : ROW
  const place = usePlace(tracker.id, filter)
  const [focused, setFocused] = useState(place.focused)
  const focusedIndex = useMemo(
    () => (focused?.filter === filter ? issues.findIndex(({ id }) => id === focused.id) : -1),
    [issues, filter, focused],
  )

  const virtualizer = useVirtualizer({
    count: issues.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowPx,
    initialOffset: place.offset,
    initialRect: { width: innerWidth, height: innerHeight },
    overscan: 4,
    // The focused row stays in the page when it is scrolled away, so that it keeps the focus.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), focusedIndex])]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  })

  const linkAt = (index: number) =>
    scroller.current?.querySelector<HTMLElement>(`[aria-posinset="${index + 1}"] a`)

  function focusRow(index: number) {
    const issue = issues[index]
    if (!issue) return
    flushSync(() => setFocused({ id: issue.id, filter }))
    linkAt(index)?.focus({ preventScroll: true, focusVisible: true })
    virtualizer.scrollToIndex(index)
  }

  const step = (by: number) =>
    focusRow(focusedIndex < 0 ? (virtualizer.range?.startIndex ?? 0) : focusedIndex + by)
  const stepWithin = (by: number) => scroller.current?.contains(document.activeElement) === true && step(by)
  useKeys({
    j: () => step(1),
    k: () => step(-1),
    ArrowDown: () => stepWithin(1),
    ArrowUp: () => stepWithin(-1),
  })
  useImperativeHandle(ref, () => ({ focusFirst: () => focusRow(0) }))
  useLayoutEffect(() => rememberListOrder(tracker.id, issues), [tracker.id, issues])

  useLayoutEffect(() => {
    if (virtualizer.measurementsCache[0]?.size !== rowPx) virtualizer.measure()
  }, [virtualizer, rowPx])

  useLayoutEffect(() => {
    if (scroller.current?.scrollTop !== place.offset) scroller.current?.scrollTo({ top: place.offset })
    if (place.focused)
      scroller.current?.querySelector<HTMLElement>('[data-focused] a')?.focus({ preventScroll: true })
  }, [place])

  return (
    <div
      ref={scroller}
      className={classes.scroller}
      onScroll={(event) => {
        place.offset = event.currentTarget.scrollTop
      }}
    >
      <ul
        className={classes.list}
        aria-label="Issues"
        aria-busy={busy}
        style={{ height: virtualizer.getTotalSize(), '--number-chars': `#${highestNumber}`.length }}
      >
        {virtualizer.getVirtualItems().map(({ index, start }) => {
          const issue = issues[index]
          if (!issue) return null
          return (
            <li
              key={issue.id}
              className={classes.item}
              style={{ top: start, height: rowPx }}
              aria-posinset={index + 1}
              aria-setsize={issues.length}
              data-focused={index === focusedIndex || undefined}
              onFocus={() => {
                place.focused = { id: issue.id, filter }
                setFocused(place.focused)
              }}
            >
              <IssueRow
                issue={issue}
                tracker={tracker}
                syncs={replica.syncs}
                labelRoom={labelRoom}
                age={sort.key === 'updated' ? 'updatedAt' : 'createdAt'}
              />
            </li>
          )
        })}
      </ul>
    </div>
  )
}
