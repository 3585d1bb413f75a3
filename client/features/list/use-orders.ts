import { useTracker } from '#client/ui/data/workspace-context.ts'
import { setSort } from '#shared/query/edit-query.ts'
import { fieldQualifiers } from '#shared/query/match-field.ts'
import { DEFAULT_SORT, type Sort } from '#shared/query/query.ts'
import type { OpenListing } from './use-listing.ts'

export type Order = Sort & { name: string }

const MANUAL: Order = { name: 'Manual order', key: 'manual', direction: 'desc' }
export const ORDERS: Order[] = [
  { name: 'Newest', key: 'created', direction: 'desc' },
  { name: 'Oldest', key: 'created', direction: 'asc' },
  { name: 'Recently updated', key: 'updated', direction: 'desc' },
  { name: 'Least recently updated', key: 'updated', direction: 'asc' },
  { name: 'Highest priority', key: 'priority', direction: 'desc' },
  { name: 'Due soonest', key: 'due', direction: 'asc' },
  { name: 'Most discussed', key: 'comments', direction: 'desc' },
  { name: 'Highest number', key: 'number', direction: 'desc' },
  MANUAL,
]

export const same = (a: Sort, b: Sort) => a.key === b.key && a.direction === b.direction

/** The orders on offer, the one in force, and the ways to change it. */
export function useOrders({ display, editText }: Pick<OpenListing, 'display' | 'editText'>, querySort: Sort) {
  // A board whose filter names no order is in manual order.
  const usual = display.layout === 'board' ? MANUAL : DEFAULT_SORT
  const sort = querySort === DEFAULT_SORT ? usual : querySort
  const choose = (chosen: Sort) => editText((text) => setSort(text, chosen, usual))
  const byField = fieldQualifiers(useTracker().tracker).map(
    ({ qualifier, field }): Order => ({
      name: field.name,
      key: qualifier,
      direction: field.type === 'number' ? 'desc' : 'asc',
    }),
  )
  const reverse = () => choose({ ...sort, direction: sort.direction === 'asc' ? 'desc' : 'asc' })
  return { usual, sort, byField, choose, reverse }
}
