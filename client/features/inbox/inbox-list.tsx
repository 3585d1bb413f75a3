import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual'
import { useLayoutEffect, useRef } from 'react'
import type { HeldSource } from '#client/ui/data/use-sources.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { usePhone } from '#client/ui/use-phone.ts'
import type { InboxItem } from '#shared/inbox/inbox.ts'
import { keyOf } from '#shared/inbox/source.ts'
import classes from './inbox.module.css'
import { InboxRow } from './inbox-row.tsx'
import { useCursor } from './use-cursor.ts'
import { useInboxActions } from './use-inbox-actions.ts'

const ROW_PX = 60
const PHONE_ROW_PX = 88

export function InboxList({ items }: { items: InboxItem<HeldSource>[] }) {
  const scroller = useRef<HTMLDivElement>(null)
  const rowPx = usePhone() ? PHONE_ROW_PX : ROW_PX
  const cursor = useCursor(items)
  const { markRead, mute } = useInboxActions()

  /** The cursor's row is always drawn, or scrolling would take the focus from it. */
  function withCursor(range: Range) {
    const inView = defaultRangeExtractor(range)
    return cursor.index < 0 || inView.includes(cursor.index)
      ? inView
      : [...inView, cursor.index].sort((a, b) => a - b)
  }
  const rows = useVirtualizer({
    count: items.length,
    estimateSize: () => rowPx,
    getScrollElement: () => scroller.current,
    rangeExtractor: withCursor,
    overscan: 6,
  })
  useLayoutEffect(() => void (rowPx && rows.measure()), [rows, rowPx])

  const step = (by: number) =>
    cursor.moveTo(cursor.index < 0 ? (rows.range?.startIndex ?? 0) : cursor.index + by)
  const current = items[cursor.index]?.issue
  useKeys({
    j: () => step(1),
    k: () => step(-1),
    ArrowDown: current && (() => step(1)),
    ArrowUp: current && (() => step(-1)),
    e: current && (() => markRead([current])),
    m: current && (() => mute(current)),
  })

  const isDrawn = rows.range !== null
  useLayoutEffect(() => {
    const row = isDrawn && cursor.key && scroller.current?.querySelector('[data-cursor]')
    if (!row || row.contains(document.activeElement)) return
    row.querySelector('a')?.focus({ preventScroll: true })
    row.scrollIntoView({ block: 'nearest' })
  }, [cursor.key, isDrawn])

  return (
    <div ref={scroller} className={classes.scroller}>
      <ul className={classes.list} aria-label="Inbox" style={{ height: items.length * rowPx }}>
        {rows.getVirtualItems().map(({ index }) => {
          const item = items[index]
          return (
            item && (
              <li
                key={keyOf(item)}
                aria-setsize={items.length}
                aria-posinset={index + 1}
                data-cursor={index === cursor.index || undefined}
                style={{ top: index * rowPx, height: rowPx }}
                onFocus={() => cursor.moveTo(index)}
              >
                <InboxRow item={item} />
              </li>
            )
          )
        })}
      </ul>
    </div>
  )
}
