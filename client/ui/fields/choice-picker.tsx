import { IconCircleOff } from '@tabler/icons-react'
import { freshColor } from '#shared/model/colors.ts'
import { choicesOf, choicesValue, chosenIn, type Field } from '#shared/model/custom-field.ts'
import { liveTerms } from '#shared/model/term.ts'
import { useTracker } from '../data/workspace-context.ts'
import { LabelDot } from '../label-chip.tsx'
import { Picker } from '../pickers/picker.tsx'
import type { OnePickerProps } from '../pickers/picker-props.ts'

const NONE = { id: 'none', name: 'None', icon: <IconCircleOff size={14} /> }

type Props = OnePickerProps<string | null> & { field: Field }

/** For a field of one choice or of several. Typing a name that is not there adds it. */
export function ChoicePicker({ field, value, onChange, ...trigger }: Props) {
  const { tracker, replica } = useTracker()
  const multiple = field.type === 'choices'
  const picked = chosenIn(tracker, value).map(({ id }) => id)
  const all = choicesOf(tracker, field)
  const choices = () => [
    ...liveTerms(all).map(({ id, name, color }) => ({ id, name, icon: <LabelDot color={color} /> })),
    ...(!multiple && picked.length > 0 ? [NONE] : []),
  ]

  async function make(name: string) {
    const color = freshColor(liveTerms(all))
    const args = { id: replica.newId(), fieldId: field.id, name, color }
    await replica.commit({ name: 'choice.create', trackerId: tracker.id, args })
    return args.id
  }

  function onPick(id: string) {
    if (!multiple) return onChange(id === NONE.id ? null : id)
    onChange(choicesValue(picked.includes(id) ? picked.filter((other) => other !== id) : [...picked, id]))
  }

  return (
    <Picker
      {...trigger}
      name={field.name}
      multiple={multiple}
      choices={choices}
      picked={picked}
      onPick={onPick}
      create={{ verb: 'Add choice', make }}
    />
  )
}
