import { ActionIcon } from '@mantine/core'
import { IconChevronDown, IconChevronUp } from '@tabler/icons-react'
import { useNavigate } from 'react-router'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { formatCount } from '#client/ui/format-count.ts'
import { issuePath } from '#client/ui/paths.ts'
import classes from './issue.module.css'
import type { Neighbours } from './use-neighbours.ts'

/** Each step replaces the address, so that Back is still the way to the list. */
export function Stepper({ place, count, previous, next }: Neighbours) {
  const { tracker } = useTracker()
  const navigate = useNavigate()
  const steps = [
    { title: 'Previous issue', key: 'k', icon: <IconChevronUp size={16} />, to: previous },
    { title: 'Next issue', key: 'j', icon: <IconChevronDown size={16} />, to: next },
  ].map((step) => ({
    ...step,
    run: () => step.to && navigate(issuePath(tracker.id, step.to), { replace: true }),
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
