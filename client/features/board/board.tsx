import { DndContext, DragOverlay } from '@dnd-kit/core'
import { Anchor, VisuallyHidden } from '@mantine/core'
import { useEffect, useLayoutEffect, useRef } from 'react'
import { Link, useSearchParams } from 'react-router'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { rememberListOrder } from '#client/ui/list-order.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { hasRole } from '#shared/model/person.ts'
import type { Summary } from '#shared/model/summary.ts'
import { setSort, setState } from '#shared/query/edit-query.ts'
import { DEFAULT_SORT } from '#shared/query/query.ts'
import classes from './board.module.css'
import columnClasses from './board-column.module.css'
import { BoardColumn } from './board-column.tsx'
import { Card } from './card.tsx'
import { MOVE_HINT_ID } from './card-slot.tsx'
import { cardAt, type Position } from './columns.ts'
import { useBoardKeys } from './use-board-keys.ts'
import { useBoardPlace } from './use-board-place.ts'
import { useCardFocus } from './use-card-focus.ts'
import { useColumns } from './use-columns.ts'
import { useLift } from './use-lift.ts'
import { usePointerDrag } from './use-pointer-drag.ts'

export function Board(props: LayoutProps) {
  const { ref, filter, display, busy } = props
  const { tracker, role } = useTracker()
  const canMove = hasRole(role, 'editor')
  const board = useRef<HTMLElement>(null)
  const place = useBoardPlace(tracker.id, filter)
  const { columns, manual, move } = useColumns(props)
  const lift = useLift({ columns, manual, move })
  const drag = usePointerDrag(board, { columns, move })
  const focus = useCardFocus(board, lift.shown, place)
  const handlers = useBoardKeys({ ref, board, focus, lift, canMove })

  useLayoutEffect(() => {
    if (place.left !== undefined) board.current?.scrollTo({ left: place.left })
  }, [place])
  // A phone has room for one column, which should not be an empty one.
  useLayoutEffect(() => {
    if (place.left !== undefined || busy) return
    board.current?.querySelector('section:has(li)')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [place, busy])
  useEffect(() => {
    rememberListOrder(tracker.id, ([] as Summary[]).concat(...columns.map(({ cards }) => cards)))
  }, [tracker.id, columns])

  const from = canMove && !lift.heldId ? focus.position : undefined
  useCommands(
    ...columns.map(
      ({ status }, column) =>
        from &&
        from.column !== column && {
          title: `Move #${cardAt(columns, from)?.number} to ${status.name}`,
          icon: <StatusIcon status={status} />,
          run: () => move(from, { column, index: 0 }),
        },
    ),
  )

  const viewId = useSearchParams()[0].get('view') ?? undefined
  const pathTo = (query: string) => trackerPath(tracker.id, query, { ...display, viewId })
  return (
    <DndContext {...drag.context}>
      {canMove && !manual && (
        <p className={classes.order}>
          The filter sorts these cards, so dragging changes only their status.{' '}
          <Anchor component={Link} to={pathTo(setSort(filter, DEFAULT_SORT))} inherit underline="always">
            Use manual order
          </Anchor>
        </p>
      )}
      <section
        ref={board}
        className={classes.board}
        aria-label="Board"
        aria-busy={busy}
        onScroll={(event) => {
          place.left = event.currentTarget.scrollLeft
        }}
        {...handlers}
      >
        {lift.shown.map((column, at) => {
          const indexHere = (position?: Position) => (position?.column === at ? position.index : undefined)
          const gap = indexHere(drag.gap)
          return (
            <BoardColumn
              key={column.status.id}
              {...{ column, place, canMove }}
              anyStatePath={pathTo(setState(filter, 'all'))}
              currentIndex={indexHere(focus.position)}
              draggedIndex={indexHere(drag.from)}
              liftedId={lift.heldId}
              target={manual || gap === undefined ? gap : 'anywhere'}
            />
          )
        })}
      </section>
      <DragOverlay className={columnClasses.overlay} dropAnimation={null}>
        {drag.card && <Card issue={drag.card} lifted />}
      </DragOverlay>
      <span id={MOVE_HINT_ID} hidden>
        Press Space to lift this card.
      </span>
      <VisuallyHidden aria-live="assertive" aria-atomic>
        {lift.announcement}
      </VisuallyHidden>
    </DndContext>
  )
}
