import { Anchor } from '@mantine/core'
import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual'
import { useLayoutEffect, useRef } from 'react'
import { Link } from 'react-router'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import type { Summary } from '#shared/model/summary.ts'
import { isClosed } from '#shared/model/tracker.ts'
import classes from './board-column.module.css'
import { SLOT_PX } from './board-geometry.ts'
import { CardSlot } from './card-slot.tsx'
import { type Column, RECENT_DAYS } from './columns.ts'
import type { BoardPlace } from './use-board-place.ts'

type Props = {
  column: Column
  place: BoardPlace
  canMove: boolean
  roomPx: number
  selectedIds: ReadonlySet<string>
  onSelect(issue: Summary, asRange: boolean): void
  /** The board without `is:open` or `is:closed`. */
  anyStatePath: string
  currentIndex?: number
  draggedIndex?: number
  liftedId?: string
  /** Where a dragged card would land: before the card at an index, or wherever the filter's order puts it. */
  target?: number | 'anywhere'
}

export function BoardColumn({ column, place, canMove, anyStatePath, liftedId, target, ...rest }: Props) {
  const { status, cards, hidden } = column
  const { currentIndex, draggedIndex, roomPx, selectedIds, onSelect } = rest
  const { loaded } = useIndex(useTracker())
  const scroller = useRef<HTMLDivElement>(null)
  const virtualizer = useVirtualizer({
    count: cards.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => SLOT_PX,
    initialOffset: place.tops.get(status.id),
    initialRect: { width: 0, height: innerHeight },
    overscan: 2,
    // A card that left the page would lose the focus, or the finger that drags it.
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), currentIndex ?? -1, draggedIndex ?? -1])]
        .filter((index) => index >= 0)
        .sort((a, b) => a - b),
  })
  useLayoutEffect(() => {
    scroller.current?.scrollTo({ top: place.tops.get(status.id) ?? 0 })
  }, [place, status.id])

  const items = virtualizer.getVirtualItems()
  const tabStop = currentIndex ?? virtualizer.range?.startIndex
  return (
    <section
      className={classes.column}
      aria-label={status.name}
      data-target={target !== undefined || undefined}
    >
      <header className={classes.header}>
        <StatusIcon status={status} />
        <h2 dir="auto" title={status.name}>
          {status.name}
        </h2>
        <span className={classes.count}>{loaded && formatCount(cards.length)}</span>
        {hidden > 0 && isClosed(status) && <span className={classes.recent}>Last {RECENT_DAYS} days</span>}
      </header>
      <div
        ref={scroller}
        className={classes.scroller}
        data-cards
        onScroll={(event) => place.tops.set(status.id, event.currentTarget.scrollTop)}
      >
        <ul className={classes.cards} style={{ height: cards.length * SLOT_PX }}>
          {items.map(({ index }) => {
            const issue = cards[index]
            if (!issue) return null
            return (
              <CardSlot
                key={issue.id}
                {...{ issue, index, canMove, roomPx, onSelect }}
                selected={selectedIds.has(issue.id)}
                count={cards.length}
                current={index === currentIndex}
                tabbable={index === tabStop}
                lifted={issue.id === liftedId}
              />
            )
          })}
        </ul>
        {typeof target === 'number' && (
          <div className={classes.gap} style={{ top: Math.min(target, cards.length) * SLOT_PX }} />
        )}
        {loaded && hidden > 0 ? (
          <Anchor className={classes.note} component={Link} to={anyStatePath}>
            Show {formatCount(hidden, isClosed(status) ? 'older issue' : 'open issue')}
          </Anchor>
        ) : (
          loaded &&
          cards.length === 0 && <p className={classes.note}>{canMove ? 'Drag an issue here' : 'No issues'}</p>
        )}
      </div>
    </section>
  )
}
