import { useDraggable } from '@dnd-kit/core'
import { memo } from 'react'
import { selectByShiftClick } from '#client/ui/selection/select-by-shift-click.ts'
import type { Summary } from '#shared/model/summary.ts'
import classes from './board-column.module.css'
import { SLOT_PX } from './board-geometry.ts'
import { Card, type CardProps } from './card.tsx'

export const MOVE_HINT_ID = 'board-move-hint'

type Props = Omit<CardProps, 'onSelect' | 'describedBy'> & {
  index: number
  count: number
  canMove: boolean
  current: boolean
  onSelect(issue: Summary, asRange: boolean): void
}

/** A card at its place in a column. While it is dragged it stays here, faded, and a copy follows the pointer. */
export const CardSlot = memo(function CardSlot(props: Props) {
  const { issue, index, count, canMove, current, onSelect, ...card } = props
  const select = canMove ? (asRange: boolean) => onSelect(issue, asRange) : undefined
  const { setNodeRef, listeners, isDragging } = useDraggable({ id: issue.id, disabled: !canMove })
  return (
    <li
      ref={setNodeRef}
      className={classes.slot}
      style={{ top: index * SLOT_PX, height: SLOT_PX }}
      aria-posinset={index + 1}
      aria-setsize={count}
      data-card={issue.id}
      data-current={current || undefined}
      data-dragged={isDragging || undefined}
      {...listeners}
      {...(select && selectByShiftClick(() => select(true)))}
    >
      <Card issue={issue} describedBy={canMove ? MOVE_HINT_ID : undefined} onSelect={select} {...card} />
    </li>
  )
})
