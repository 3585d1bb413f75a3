import { IconChartBar, IconLayoutKanban, IconList } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import type { Layout } from '#shared/model/view.ts'
import classes from './list-toolbar.module.css'

export const LAYOUT_ICONS = { list: IconList, board: IconLayoutKanban, insights: IconChartBar }

const NAMES = [
  ['list', 'List'],
  ['board', 'Board'],
  ['insights', 'Insights'],
] as const

export function LayoutSwitch({ layout, onChange }: { layout: Layout; onChange(layout: Layout): void }) {
  const choices = NAMES.map(([id, name]) => {
    const Icon = LAYOUT_ICONS[id]
    return { id, name, icon: <Icon size={15} aria-hidden />, run: () => onChange(id) }
  })
  useCommands(...choices.map(({ id, icon, run }) => id !== layout && { title: `Show the ${id}`, icon, run }))

  return (
    <div className={classes.layouts}>
      {choices.map(({ id, name, icon, run }) => (
        <button
          key={id}
          type="button"
          className={classes.control}
          title={name}
          aria-pressed={id === layout}
          onClick={run}
        >
          {icon}
          <span className={classes.word}>{name}</span>
        </button>
      ))}
    </div>
  )
}
