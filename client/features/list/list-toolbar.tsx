import { IconCircleDashed, IconFilter, IconTag, IconUser } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { selectedState, setState } from '#shared/query/edit-query.ts'
import type { Sort } from '#shared/query/query.ts'
import { DisplayMenu } from './display-menu.tsx'
import { FilterMenu } from './filter-menu.tsx'
import { LayoutSwitch } from './layout-switch.tsx'
import classes from './list-toolbar.module.css'
import type { Matches } from './match-issues.ts'
import { moreFilters, ticked } from './more-filters.ts'
import { SortMenu } from './sort-menu.tsx'
import type { OpenListing } from './use-listing.ts'

const STATES = [
  ['open', 'Open'],
  ['closed', 'Closed'],
  ['all', 'All'],
] as const

const MENUS = [
  { name: 'Status', qualifier: 'status', icon: IconCircleDashed },
  { name: 'Label', qualifier: 'label', icon: IconTag },
  { name: 'Assignee', qualifier: 'assignee', icon: IconUser },
]

type Props = { listing: OpenListing; sort: Sort; counts?: Matches['counts'] }

/** The controls that filter and sort edit the filter's text, and read their state from it. */
export function ListToolbar({ listing, sort, counts }: Props) {
  const { text, display, setText: onChange, editText, set } = listing
  const moreInUse = moreFilters(useTracker().tracker, text).filter(({ inUse }) => inUse)
  const selected = selectedState(text)
  const filter = { text, onChange }
  return (
    <div className={classes.toolbar}>
      <LayoutSwitch layout={display.layout} onChange={(layout) => set({ layout })} />
      {display.layout !== 'insights' && (
        <div className={classes.states}>
          {STATES.map(([state, name]) => (
            <button
              key={state}
              type="button"
              className={classes.control}
              aria-pressed={state === selected}
              onClick={() => onChange(setState(text, state))}
            >
              {name} <span className={classes.count}>{counts && formatCount(counts[state])}</span>
            </button>
          ))}
        </div>
      )}
      <div className={classes.menus}>
        {MENUS.map((menu) => (
          <FilterMenu key={menu.name} {...menu} count={ticked(text, menu.qualifier).length} {...filter} />
        ))}
        <FilterMenu name="More" icon={IconFilter} count={moreInUse.length} {...filter} />
        {display.layout !== 'insights' && <SortMenu querySort={sort} {...{ display, editText }} />}
        {display.layout === 'list' && <DisplayMenu display={display} onChange={set} />}
      </div>
    </div>
  )
}
