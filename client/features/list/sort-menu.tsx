import { Menu } from '@mantine/core'
import { IconArrowsSort, IconCheck } from '@tabler/icons-react'
import { DEFAULT_SORT, type Sort } from '#shared/query/query.ts'
import classes from './list-toolbar.module.css'

const ORDERS: (Sort & { name: string })[] = [
  { name: 'Newest', key: 'created', direction: 'desc' },
  { name: 'Oldest', key: 'created', direction: 'asc' },
  { name: 'Recently updated', key: 'updated', direction: 'desc' },
  { name: 'Least recently updated', key: 'updated', direction: 'asc' },
  { name: 'Highest priority', key: 'priority', direction: 'desc' },
  { name: 'Most discussed', key: 'comments', direction: 'desc' },
  { name: 'Highest number', key: 'number', direction: 'desc' },
]

const same = (a: Sort, b: Sort) => a.key === b.key && a.direction === b.direction

export function SortMenu({ sort, onChange }: { sort: Sort; onChange(sort: Sort): void }) {
  return (
    <Menu position="bottom-end" width={210}>
      <Menu.Target>
        <button
          type="button"
          className={classes.control}
          data-active={!same(sort, DEFAULT_SORT) || undefined}
        >
          <IconArrowsSort size={15} aria-hidden />
          Sort
        </button>
      </Menu.Target>
      <Menu.Dropdown>
        {ORDERS.map((order) => (
          <Menu.Item
            key={order.name}
            aria-current={same(order, sort)}
            rightSection={same(order, sort) && <IconCheck size={14} aria-hidden />}
            onClick={() => onChange(order)}
          >
            {order.name}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  )
}
