import { IconChevronDown } from '@tabler/icons-react'
import { useMemo } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import { SelectBox } from '#client/ui/selection/select-box.tsx'
import type { Selection } from '#client/ui/selection/use-selection.ts'
import classes from './group-header.module.css'
import { GroupIcon } from './group-icon.tsx'
import type { Group } from './group-issues.ts'

type Props = {
  group: Group
  collapsed: boolean
  selected: Selection['ids']
  onCollapse(): void
  /** Absent for someone who cannot edit. */
  onSelect?(): void
}

export function GroupHeader({ group, collapsed, selected, onCollapse, onSelect }: Props) {
  const { name, issues } = group
  const count = useMemo(
    () => (selected.size === 0 ? 0 : issues.filter(({ id }) => selected.has(id)).length),
    [issues, selected],
  )
  return (
    <div className={classes.header}>
      {onSelect && (
        <SelectBox
          label={`Select group ${name}`}
          checked={count === issues.length}
          mixed={count > 0 && count < issues.length}
          onChange={onSelect}
        />
      )}
      <h2 className={classes.heading}>
        <button type="button" className={classes.toggle} aria-expanded={!collapsed} onClick={onCollapse}>
          <span className={classes.icon}>
            <GroupIcon group={group} />
          </span>
          <bdi className={classes.name}>{name}</bdi>{' '}
          <span className={classes.count}>{formatCount(issues.length)}</span>
          <IconChevronDown className={classes.chevron} size={14} />
        </button>
      </h2>
    </div>
  )
}
