import { IconCalendar, IconChevronLeft, IconFlag, IconForms } from '@tabler/icons-react'
import { type ReactNode, useMemo, useState } from 'react'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { ChoiceList } from '#client/ui/pickers/choice-list.tsx'
import { PRIORITY_NAMES, PriorityIcon } from '#client/ui/priority-icon.tsx'
import { PRIORITIES } from '#shared/model/issue.ts'
import { qualifierValues } from '#shared/query/qualifier-values.ts'
import type { FilterChoice } from './filter-choices.tsx'
import { pickingFrom } from './filter-menu.tsx'
import classes from './list-toolbar.module.css'
import { moreFilters } from './more-filters.ts'
import { valueIcon } from './value-icon.tsx'

type Props = { text: string; onChange(text: string): void; onClose(): void }

const ICONS: Record<string, ReactNode> = {
  priority: <PriorityIcon priority="high" />,
  milestone: <IconFlag size={15} />,
  due: <IconCalendar size={15} />,
}

/** First a property, then its values. */
export function MoreChoices({ text, onChange, onClose }: Props) {
  const filters = moreFilters(useTracker().tracker, text)
  const [qualifier, setQualifier] = useState<string>()
  const open = filters.find((filter) => filter.qualifier === qualifier)
  const choices = useChoices(open?.qualifier)

  return open ? (
    <>
      <button
        type="button"
        className={classes.back}
        aria-label="Back to all filters"
        onClick={() => setQualifier(undefined)}
      >
        <IconChevronLeft size={14} aria-hidden />
        <bdi>{open.name}</bdi>
      </button>
      <ChoiceList
        name={open.name}
        {...pickingFrom(() => choices, open.qualifier, text, onChange)}
        onClose={onClose}
      />
    </>
  ) : (
    <ChoiceList
      name="Filters"
      multiple
      choices={() =>
        filters.map(({ name, qualifier: id }) => ({
          id,
          name,
          icon: ICONS[id] ?? <IconForms size={15} />,
        }))
      }
      picked={filters.filter(({ inUse }) => inUse).map((filter) => filter.qualifier)}
      onPick={setQualifier}
      onClose={onClose}
    />
  )
}

function useChoices(qualifier: string | undefined): FilterChoice[] {
  const handle = useTracker()
  const { summaries } = useIndex(handle)
  return useMemo(() => {
    if (!qualifier) return []
    const choice = (value: string, name = value) => ({
      name,
      qualifier,
      value,
      icon: valueIcon(qualifier, value, handle),
    })
    if (qualifier === 'priority') return PRIORITIES.toReversed().map((id) => choice(id, PRIORITY_NAMES[id]))
    const { values } = qualifierValues(qualifier, { tracker: handle.tracker, summaries })
    return [
      { name: 'Not set', qualifier: 'no', value: qualifier },
      ...values.map(({ value, detail }) => choice(value, detail)),
    ]
  }, [qualifier, handle, summaries])
}
