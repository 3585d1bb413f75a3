import { IconCalendar, IconChevronLeft, IconFlag, IconForms } from '@tabler/icons-react'
import { type ReactNode, useState } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { ChoiceList } from '#client/ui/pickers/choice-list.tsx'
import { PriorityIcon } from '#client/ui/priority-icon.tsx'
import { FilterValues } from './filter-values.tsx'
import classes from './list-toolbar.module.css'
import { moreFilters } from './more-filters.ts'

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
      <FilterValues name={open.name} qualifier={open.qualifier} {...{ text, onChange, onClose }} />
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
