import type { Summary } from '#shared/model/summary.ts'
import { type Column, cardAt, type Patch, type Position } from './columns.ts'
import { ranksForDrop } from './ranks-for-drop.ts'

/** What must change for a card to lie at `to`, which counts the cards without it. */
export function planDrop(columns: Column[], from: Position, to: Position, manual: boolean) {
  const patches = new Map<Summary, Patch>()
  const card = cardAt(columns, from)
  const target = columns[to.column]
  const sameColumn = from.column === to.column
  if (!card || !target || (sameColumn && from.index === to.index)) return patches

  if (manual) {
    const others = sameColumn ? target.cards.toSpliced(from.index, 1) : target.cards
    const ranks = ranksForDrop(others, Math.min(to.index, others.length), card)
    for (const [each, rank] of ranks) patches.set(each, { rank })
  }
  if (!sameColumn) patches.set(card, { ...patches.get(card), statusId: target.status.id })
  return patches
}
