import { useMemo, useState } from 'react'
import { type Column, cardAt, type Position, positionOf, withCardMoved } from './columns.ts'
import { type Step, stepFrom } from './step.ts'

type Board = { columns: Column[]; manual: boolean; move(from: Position, to: Position): unknown }

/** Carrying a card by keyboard. Nothing is saved until it is dropped. */
export function useLift({ columns, manual, move }: Board) {
  const [held, setHeld] = useState<{ id: string; to: Position }>()
  const [announcement, announce] = useState('')
  const from = useMemo(() => positionOf(columns, held?.id), [columns, held?.id])
  if (held && !(from && columns[held.to.column])) setHeld(undefined)
  const shown = useMemo(
    () => (held && from ? withCardMoved(columns, from, held.to) : columns),
    [columns, from, held],
  )

  const placesFor = (origin: Position) =>
    columns.map(({ cards }, column) => cards.length + (column === origin.column ? 0 : 1))
  const nameAt = (at: Position) => `#${cardAt(columns, at)?.number}`
  function describe(origin: Position, { column, index }: Position) {
    const name = columns[column]?.status.name
    return manual ? `${name}, position ${index + 1} of ${placesFor(origin)[column]}` : name
  }

  return {
    /** The columns with the card where it is being held. */
    shown,
    heldId: held?.id,
    announcement,
    lift(at: Position) {
      const card = cardAt(columns, at)
      if (!card) return
      setHeld({ id: card.id, to: at })
      announce(
        `Lifted ${nameAt(at)} in ${describe(at, at)}. Arrow keys move it, Space drops it, Escape cancels.`,
      )
    },
    carry(step: Step) {
      if (!held || !from) return
      if (!manual && step.down !== 0)
        return announce('The filter sets the order, so only the status can change.')
      const to = stepFrom(held.to, step, placesFor(from))
      setHeld({ ...held, to })
      announce(`${describe(from, to)}.`)
    },
    drop() {
      if (!held || !from) return
      move(from, held.to)
      setHeld(undefined)
      announce(`Dropped ${nameAt(from)} in ${describe(from, held.to)}.`)
    },
    cancel() {
      if (!from) return
      setHeld(undefined)
      announce(`Cancelled. ${nameAt(from)} is back in ${describe(from, from)}.`)
    },
  }
}
