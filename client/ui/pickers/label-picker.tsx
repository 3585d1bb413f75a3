import { freshColor } from '#shared/model/colors.ts'
import { liveTerms } from '#shared/model/term.ts'
import { useTracker } from '../data/workspace-context.ts'
import { LabelDot } from '../label-chip.tsx'
import { Picker } from './picker.tsx'
import { byName, type SetPickerProps, toggle } from './picker-props.ts'

export function LabelPicker({ value, onChange, ...trigger }: SetPickerProps) {
  const { tracker, replica } = useTracker()
  const choices = () =>
    liveTerms(tracker.labels)
      .map(({ id, name, color }) => ({ id, name, icon: <LabelDot color={color} /> }))
      .sort(byName)

  async function make(name: string) {
    const color = freshColor(liveTerms(tracker.labels))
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
