import { liveTerms } from '#shared/model/term.ts'
import { useTracker } from '../data/workspace-context.ts'
import { StatusIcon } from '../status-icon.tsx'
import { Picker } from './picker.tsx'
import type { OnePickerProps } from './picker-props.ts'

export function StatusPicker({ value, onChange, ...trigger }: OnePickerProps<string>) {
  const { statuses } = useTracker().tracker
  const choices = () =>
    liveTerms(statuses).map((status) => ({ ...status, icon: <StatusIcon status={status} /> }))
  return (
    <Picker {...trigger} name="Status" choices={choices} picked={value ? [value] : []} onPick={onChange} />
  )
}
