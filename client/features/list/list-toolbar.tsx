import { IconCircleDashed, IconTag, IconUser } from '@tabler/icons-react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { selectedState, setSort, setState } from '#shared/query/edit-query.ts'
import type { Sort } from '#shared/query/query.ts'
import { assigneeChoices, labelChoices, statusChoices } from './filter-choices.tsx'
import { FilterMenu } from './filter-menu.tsx'
import classes from './list-toolbar.module.css'
import type { Matches } from './match-issues.ts'
import { SortMenu } from './sort-menu.tsx'

const STATES = [
  ['open', 'Open'],
  ['closed', 'Closed'],
  ['all', 'All'],
] as const

type Props = { text: string; sort: Sort; counts: Matches['counts']; onChange(text: string): void }

/** Every control here edits the filter's text, and reads its state from it. */
export function ListToolbar({ text, sort, counts, onChange }: Props) {
  const handle = useTracker()
  const { tracker, replica } = handle
  const { summaries } = useIndex(handle)
  const selected = selectedState(text)
  const filter = { text, onChange }
  return (
    <div className={classes.toolbar}>
      <div className={classes.states}>
        {STATES.map(([state, name]) => (
          <button
            key={state}
            type="button"
            className={classes.control}
            aria-pressed={state === selected}
            onClick={() => onChange(setState(text, state))}
          >
            {name} <span className={classes.count}>{formatCount(counts[state])}</span>
          </button>
        ))}
      </div>
      <div className={classes.menus}>
        <FilterMenu
          name="Status"
          qualifier="status"
          icon={IconCircleDashed}
          choices={() => statusChoices(tracker)}
          {...filter}
        />
        <FilterMenu
          name="Label"
          qualifier="label"
          icon={IconTag}
          choices={() => labelChoices(tracker)}
          {...filter}
        />
        <FilterMenu
          name="Assignee"
          qualifier="assignee"
          icon={IconUser}
          choices={() => assigneeChoices(tracker, summaries, replica.actor)}
          {...filter}
        />
        <SortMenu sort={sort} onChange={(chosen) => onChange(setSort(text, chosen))} />
      </div>
    </div>
  )
}
