import { useCallbackRef } from '@mantine/hooks'
import { useLayoutEffect, useMemo } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { rememberListOrder, useReturnFromIssue } from '#client/ui/list-order.ts'
import type { LineCursor } from '#client/ui/selection/line-cursor.ts'
import { useSelectAllKey } from '#client/ui/selection/use-select-all-key.ts'
import { useSelection } from '#client/ui/selection/use-selection.ts'
import type { Summary } from '#shared/model/summary.ts'
import { type Column, cardAt } from './columns.ts'
import type { useCardFocus } from './use-card-focus.ts'

type Parts = { columns: Column[]; focus: ReturnType<typeof useCardFocus>; filter: string; canMove: boolean }

/** The board read as one list, column by column, which is how it is selected and how an issue's page walks it. */
export function useCardSelection({ columns, focus, filter, canMove }: Parts) {
  const { tracker } = useTracker()
  const cards = useMemo(() => ([] as Summary[]).concat(...columns.map((column) => column.cards)), [columns])
  useLayoutEffect(() => rememberListOrder(tracker.id, cards), [tracker.id, cards])
  useReturnFromIssue(tracker.id, focus.show)
  const selection = useSelection(cards, filter.trim())
  useSelectAllKey(canMove ? selection.selectAll : undefined)

  const { position } = focus
  const current = cardAt(columns, position)
  const index = useMemo(() => (current ? cards.indexOf(current) : -1), [cards, current])
  const cursor: LineCursor = {
    lines: cards,
    index,
    element: focus.element,
    catchFocus: focus.catchFocus,
    reveal: () => focus.element()?.closest('li')?.scrollIntoView({ block: 'nearest', inline: 'nearest' }),
    step(by) {
      const next = position ? cardAt(columns, { ...position, index: position.index + by }) : cards[0]
      if (next) focus.show(next.id)
      return next ? cards.indexOf(next) : -1
    },
  }

  const onSelect = useCallbackRef((card: Summary, asRange: boolean) => {
    const at = cards.indexOf(card)
    if (asRange) selection.extend(cards, index < 0 ? at : index, at)
    else selection.toggle(card)
    focus.show(card.id)
  })

  return { editor: { selection, cursor, matchCount: cards.length }, onSelect }
}
