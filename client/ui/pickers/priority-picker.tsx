import { PRIORITIES, type Priority, prioritySchema } from '#shared/model/issue.ts'
import { PRIORITY_NAMES, PriorityIcon } from '../priority-icon.tsx'
import { Picker } from './picker.tsx'
import type { OnePickerProps } from './picker-props.ts'

const choices = () =>
  PRIORITIES.toReversed().map((id) => ({
    id,
    name: PRIORITY_NAMES[id],
    icon: <PriorityIcon priority={id} />,
  }))

export function PriorityPicker({ value, onChange, ...trigger }: OnePickerProps<Priority>) {
  const onPick = (id: string) => onChange(prioritySchema.parse(id))
  return (
    <Picker {...trigger} name="Priority" choices={choices} picked={value ? [value] : []} onPick={onPick} />
  )
}
