import { liveTerms } from '#shared/model/term.ts'
import { useTracker } from '../data/workspace-context.ts'
import { LabelDot } from '../label-chip.tsx'
import { Picker } from './picker.tsx'
import { byName, type SetPickerProps, toggle } from './picker-props.ts'

const COLORS = [
  '#3b82f6',
  '#e5484d',
  '#2f9e6e',
  '#d99a06',
  '#8e5cd9',
  '#12a5b8',
  '#e0669f',
  '#e8772e',
] as const

export function LabelPicker({ value, onChange, ...trigger }: SetPickerProps) {
  const { tracker, replica } = useTracker()
  const choices = () =>
    liveTerms(tracker.labels)
      .map(({ id, name, color }) => ({ id, name, icon: <LabelDot color={color} /> }))
      .sort(byName)

  async function make(name: string) {
    const color = COLORS[tracker.labels.length % COLORS.length] ?? COLORS[0]
    const args = { id: replica.newId(), name, color }
    await replica.commit({ name: 'label.create', trackerId: tracker.id, args })
    return args.id
  }

  return (
    <Picker
      {...trigger}
      name="Labels"
      multiple
      choices={choices}
      picked={value}
      onPick={(id) => onChange(toggle(value, id))}
      create={{ verb: 'Create label', make }}
    />
  )
}
