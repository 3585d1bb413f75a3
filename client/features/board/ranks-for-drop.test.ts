import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rankOf } from '#shared/model/summary.ts'
import { inManualOrder } from './columns.ts'
import { ranksForDrop } from './ranks-for-drop.ts'

type Card = { id: string; number: number; rank?: number }

const cardsOf = (ranks: (number | undefined)[]): Card[] =>
  ranks.map((rank, index) => ({ id: `${index}`, number: index + 1, rank })).sort(inManualOrder)

/** Checks that the ranks give the order that was asked for, and returns how many changed. */
function drop(cards: Card[], from: number, to: number) {
  const [card] = cards.splice(from, 1) as [Card]
  const ranks = ranksForDrop(cards, to, card)
  for (const [each, rank] of ranks) each.rank = rank
  cards.splice(to, 0, card)
  expect(cards.map(rankOf).every(Number.isFinite)).toBe(true)
  expect(cards.toSorted(inManualOrder).every((each, index) => each === cards[index])).toBe(true)
  return ranks.size
}

test('a card lands where it is dropped and the rest keep their order, whatever their ranks', () => {
  const rank = fc.oneof(
    fc.constantFrom(undefined, 0, 3, Number.MAX_VALUE, -Number.MAX_VALUE),
    fc.nat(4).map((steps) => 1 + steps * Number.EPSILON),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  )
  fc.assert(
    fc.property(fc.array(rank, { minLength: 1 }), fc.array(fc.tuple(fc.nat(), fc.nat())), (ranks, drops) => {
      const cards = cardsOf(ranks)
      for (const [from, to] of drops) drop(cards, from % cards.length, to % cards.length)
    }),
    { numRuns: 500 },
  )
})

test('a drop ranks one card, or none if its rank already fits', () => {
  expect([0, 1, 2].map((to) => drop(cardsOf([3, 2, 1]), 1, to))).toEqual([1, 0, 1])
})

test('a tie is broken on the side with fewer cards', () => {
  expect(drop(cardsOf([9, 5, 5, 5, 5, 5, 1]), 6, 2)).toBe(2)
})

test('hundreds of drops into one gap rank only a few neighbours', () => {
  const cards = cardsOf(Array.from({ length: 500 }, (_, index) => 100_000 + index))
  const changed = Array.from({ length: 300 }, () => drop(cards, 499, 100))
  expect(Math.max(...changed)).toBeGreaterThan(1)
  expect(changed.reduce((a, b) => a + b) / changed.length).toBeLessThan(10)
})

test('a card dropped on top stays below the next new issue', () => {
  const cards = cardsOf([undefined, undefined, undefined])
  for (let times = 0; times < 100; times++) drop(cards, 2, 0)
  expect(Math.max(...cards.map(rankOf))).toBeLessThan(4)
})
