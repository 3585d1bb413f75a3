import type { Icon } from '@tabler/icons-react'
import { Picker } from '#client/ui/pickers/picker.tsx'
import { isSelected, selectedValues } from '#shared/query/edit-query.ts'
import { fold } from '#shared/text/fold.ts'
import type { FilterChoice } from './filter-choices.tsx'
import classes from './list-toolbar.module.css'
import { toggleChoice } from './toggle-choice.ts'

type Props = {
  name: string
  qualifier: string
  icon: Icon
  choices(): FilterChoice[]
  text: string
  onChange(text: string): void
}

export function FilterMenu({ name, qualifier, icon: MenuIcon, choices, text, onChange }: Props) {
  const picking = pickingFrom(choices, qualifier, text, onChange)
  const { picked } = picking
  return (
    <Picker name={name} {...picking}>
      <button type="button" className={classes.control} data-active={picked.length > 0 || undefined}>
        <MenuIcon size={15} aria-hidden />
        {name} {picked.length > 0 && <span className={classes.count}>{picked.length}</span>}
      </button>
    </Picker>
  )
}

/** What a list of choices needs to show and edit one qualifier of the filter. */
export function pickingFrom(
  choices: Props['choices'],
  qualifier: string,
  text: string,
  onChange: Props['onChange'],
) {
  const picked = selectedValues(text, qualifier).map((value) => idOf({ qualifier, value }))
  if (isSelected(text, 'no', qualifier)) picked.push(idOf({ qualifier: 'no', value: qualifier }))
  return {
    multiple: true,
    choices: () => choices().map((choice) => ({ ...choice, id: idOf(choice) })),
    picked,
    onPick(id: string) {
      const choice = choices().find((candidate) => idOf(candidate) === id)
      if (choice) onChange(toggleChoice(text, choice))
    },
  }
}

const idOf = ({ qualifier, value }: { qualifier: string; value: string }) =>
  `${qualifier}:${fold(value).trim()}`
