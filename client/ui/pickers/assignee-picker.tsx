import { peopleOn } from '#shared/model/people-on.ts'
import { isNameOnly, namedPerson, personName } from '#shared/model/person.ts'
import { Avatar } from '../avatar.tsx'
import { useTracker, useWorkspace } from '../data/workspace-context.ts'
import { Picker } from './picker.tsx'
import { type SetPickerProps, toggle } from './picker-props.ts'

/** Offers the reader, the other members, then people with no account: first those who already have issues. */
export function AssigneePicker({ value, onChange, ...trigger }: SetPickerProps) {
  const handle = useTracker()
  const index = useWorkspace().index(handle)
  const { members } = handle.tracker

  function choices() {
    const current = members.filter(({ role }) => role).map(({ id }) => id)
    const people = new Set([
      handle.replica.actor.id,
      ...current,
      ...value,
      ...(trigger.partly?.ids ?? []),
      ...peopleOn(index.get().summaries).everyone.filter(isNameOnly),
    ])
    return [...people].map((id) => {
      const name = personName(members, id)
      return { id, name, icon: <Avatar name={name} size={18} /> }
    })
  }

  return (
    <Picker
      {...trigger}
      name="Assignees"
      multiple
      choices={choices}
      picked={value}
      onPick={(id) => onChange(toggle(value, id))}
      create={{ verb: 'Assign to', make: namedPerson }}
    />
  )
}
