import { IconArrowsSort, IconCircle, IconCircleCheck, IconCircles } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import { selectedState, setState } from '#shared/query/edit-query.ts'
import type { Sort } from '#shared/query/query.ts'
import type { OpenListing } from './use-listing.ts'
import { ORDERS, same, useOrders } from './use-orders.ts'

const STATES = [
  ['open', IconCircle],
  ['closed', IconCircleCheck],
  ['all', IconCircles],
] as const

/** The toolbar's tabs and orders, for the palette. The insights heed neither. */
export function useFilterCommands(listing: OpenListing, querySort: Sort) {
  const { text, display, setText } = listing
  const { sort, byField, choose, reverse } = useOrders(listing, querySort)
  const icon = <IconArrowsSort size={16} />
  const commands = [
    ...STATES.filter(([state]) => state !== selectedState(text)).map(([state, Icon]) => ({
      title: `Show ${state} issues`,
      icon: <Icon size={16} />,
      run: () => setText(setState(text, state)),
    })),
    ...[...ORDERS, ...byField]
      .filter((order) => !same(order, sort))
      .map((order) => ({ title: `Sort by: ${order.name}`, icon, run: () => choose(order) })),
    { title: 'Reverse the sort order', icon, run: reverse },
  ]
  useCommands(...(display.layout === 'insights' ? [] : commands))
}
