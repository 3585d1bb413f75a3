import { ActionIcon } from '@mantine/core'
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import { formatCount } from '#client/ui/format-count.ts'
import classes from './issue.module.css'
import type { Neighbours } from './use-neighbours.ts'

export function Stepper({ place, count, previous, next, stepTo }: Neighbours) {
  const steps = [
    { title: 'Previous issue', key: 'k', icon: <IconChevronUp size={16} />, to: previous },
    { title: 'Next issue', key: 'j', icon: <IconChevronDown size={16} />, to: next },
  ].map((step) => ({
    ...step,
    run: () => step.to && stepTo(step.to),
  }))
  useCommands(...steps.map((step) => step.to && step))

  return (
    <div className={classes.stepper}>
      <span>
        {formatCount(place)} / {formatCount(count)}
      </span>
      {steps.map(({ title, key, icon, to, run }) => (
        <ActionIcon
          key={key}
          aria-label={title}
          aria-keyshortcuts={key}
          title={`${title} (${key.toUpperCase()})`}
          disabled={!to}
          onClick={run}
        >
          {icon}
        </ActionIcon>
      ))}
    </div>
  )
}
