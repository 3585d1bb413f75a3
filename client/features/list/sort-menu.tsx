import { Menu } from '@mantine/core'
import { IconArrowsSort, IconCheck } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Layout } from '#shared/model/view.ts'
import { setSort } from '#shared/query/edit-query.ts'
import { fieldQualifiers } from '#shared/query/match-field.ts'
import { DEFAULT_SORT, type Sort } from '#shared/query/query.ts'
import classes from './list-toolbar.module.css'

type Order = Sort & { name: string }

const MANUAL: Order = { name: 'Manual order', key: 'manual', direction: 'desc' }
const ORDERS: Order[] = [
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

const same = (a: Sort, b: Sort) => a.key === b.key && a.direction === b.direction

type Props = { text: string; querySort: Sort; layout: Layout; onChange(text: string): void }

export function SortMenu({ text, querySort, layout, onChange }: Props) {
  // A board whose filter names no order is in manual order.
  const usual = layout === 'board' ? MANUAL : DEFAULT_SORT
  const sort = querySort === DEFAULT_SORT ? usual : querySort
  const choose = (chosen: Sort) => onChange(setSort(text, chosen, usual))
  const byField = fieldQualifiers(useTracker().tracker).map(
    ({ qualifier, field }): Order => ({
      name: field.name,
      key: qualifier,
      direction: field.type === 'number' ? 'desc' : 'asc',
    }),
  )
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
        <Menu.Item onClick={() => choose({ ...sort, direction: sort.direction === 'asc' ? 'desc' : 'asc' })}>
          Reverse the order
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  )
}
