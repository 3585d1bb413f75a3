import { IconFlag, IconFlagCheck, IconFlagOff } from '@tabler/icons-react'
import { liveTerms } from '#shared/model/term.ts'
import { useTracker } from '../data/workspace-context.ts'
import { Picker } from './picker.tsx'
import { byName, type OnePickerProps } from './picker-props.ts'

const NONE = { id: 'none', name: 'No milestone', icon: <IconFlagOff size={15} /> }

export function MilestonePicker({ value, onChange, ...trigger }: OnePickerProps<string | null>) {
  const { tracker, replica } = useTracker()
  const choices = () => [
    NONE,
    ...liveTerms(tracker.milestones)
      .sort((a, b) => Number(a.closed ?? false) - Number(b.closed ?? false) || byName(a, b))
      .map(({ id, name, closed }) => ({
        id,
        name,
        icon: closed ? <IconFlagCheck size={15} /> : <IconFlag size={15} />,
      })),
  ]

  async function make(name: string) {
    const args = { id: replica.newId(), name }
    await replica.commit({ name: 'milestone.create', trackerId: tracker.id, args })
    return args.id
  }

  return (
    <Picker
      {...trigger}
      name="Milestone"
      choices={choices}
      picked={value === undefined ? [] : [value ?? NONE.id]}
      onPick={(id) => onChange(id === NONE.id ? null : id)}
      create={{ verb: 'Create milestone', make }}
    />
  )
}
