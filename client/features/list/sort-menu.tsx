import { Menu } from '@mantine/core'
import { IconArrowsSort, IconCheck } from '@tabler/icons-react'
import { memo } from 'react'
import type { Sort } from '#shared/query/query.ts'
import classes from './list-toolbar.module.css'
import type { OpenListing } from './use-listing.ts'
import { ORDERS, type Order, same, useOrders } from './use-orders.ts'

type Props = Pick<OpenListing, 'display' | 'editText'> & { querySort: Sort }

export const SortMenu = memo(function SortMenu({ querySort, ...listing }: Props) {
  const { usual, sort, byField, choose, reverse } = useOrders(listing, querySort)
  const orders = [...ORDERS, ...byField]
  const current = orders.find((order) => same(order, sort)) ?? orders.find(({ key }) => key === sort.key)
  const item = (order: Order) => (
    <Menu.Item
      key={order.key + order.name}
      aria-current={order === current}
      rightSection={order === current && <IconCheck size={14} aria-hidden />}
      onClick={() => choose(order)}
    >
      <bdi>{order.name}</bdi>
      {order === current && !same(order, sort) && ', reversed'}
    </Menu.Item>
  )

  return (
    <Menu position="bottom-end" width={220}>
      <Menu.Target>
        <button
          type="button"
          className={classes.control}
          title="Sort"
          data-active={!same(sort, usual) || undefined}
        >
          <IconArrowsSort size={15} aria-hidden />
          <span className={classes.word}>Sort</span>
        </button>
      </Menu.Target>
      <Menu.Dropdown className={classes.dropdown}>
        {ORDERS.map(item)}
        {byField.length > 0 && <Menu.Divider />}
        {byField.map(item)}
        <Menu.Divider />
        <Menu.Item onClick={reverse}>Reverse the order</Menu.Item>
      </Menu.Dropdown>
    </Menu>
  )
})
