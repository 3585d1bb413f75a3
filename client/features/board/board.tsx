import { DndContext, DragOverlay } from '@dnd-kit/core'
import { Anchor, VisuallyHidden } from '@mantine/core'
import { useLayoutEffect, useRef } from 'react'
import { Link, useSearchParams } from 'react-router'
import { BulkEditor } from '#client/ui/bulk/bulk-editor.tsx'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { LayoutProps } from '#client/ui/layout-props.ts'
import { trackerPath } from '#client/ui/paths.ts'
import { StatusIcon } from '#client/ui/status-icon.tsx'
import { hasRole } from '#shared/model/person.ts'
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
import { useCardRoom } from './use-card-room.ts'
import { useCardSelection } from './use-card-selection.ts'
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
  const { editor, onSelect } = useCardSelection({ columns: lift.shown, focus, filter, canMove })
  const roomPx = useCardRoom(board, columns.length)

  useLayoutEffect(() => {
    if (place.left !== undefined) board.current?.scrollTo({ left: place.left })
  }, [place])
  // A phone has room for one column, which should not be an empty one.
  useLayoutEffect(() => {
    if (place.left !== undefined || busy) return
    board.current?.querySelector('section:has(li)')?.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  }, [place, busy])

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
      <div className={classes.frame} data-board>
        <section
          ref={board}
          className={classes.board}
          aria-label="Board"
          aria-busy={busy}
          tabIndex={-1}
          data-selecting={editor.selection.issues.length > 0 || undefined}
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
                {...{ column, place, canMove, roomPx, onSelect }}
                selectedIds={editor.selection.ids}
                anyStatePath={pathTo(setState(filter, 'all'))}
                currentIndex={indexHere(focus.position)}
                draggedIndex={indexHere(drag.from)}
                liftedId={lift.heldId}
                target={manual || gap === undefined ? gap : 'anywhere'}
              />
            )
          })}
        </section>
        {canMove && <BulkEditor {...editor} />}
      </div>
      <DragOverlay className={columnClasses.overlay} dropAnimation={null}>
        {drag.card && <Card issue={drag.card} roomPx={roomPx} lifted />}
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
