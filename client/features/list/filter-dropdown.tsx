import { Combobox, useCombobox } from '@mantine/core'
import pickerClasses from '#client/ui/pickers/picker.module.css'
import { FilterValues } from './filter-values.tsx'
import classes from './list-toolbar.module.css'
import { MoreChoices } from './more-choices.tsx'

export type FilterProps = {
  name: string
  /** Without one, it offers those that have no menu of their own. */
  qualifier?: string
  text: string
  onChange(text: string): void
}

/** Its target lies over the button that opened it, so a second click there closes it. */
export function FilterDropdown({ qualifier, ...props }: FilterProps & { onClose(): void }) {
  const store = useCombobox({ opened: true, onDropdownClose: props.onClose })
  const { dropdown, search, options } = pickerClasses
  return (
    <Combobox store={store} width={260} position="bottom-start" classNames={{ dropdown, search, options }}>
      <Combobox.DropdownTarget>
        <span className={classes.target} aria-hidden onClick={props.onClose} />
      </Combobox.DropdownTarget>
      <Combobox.Dropdown>
        {qualifier ? <FilterValues qualifier={qualifier} {...props} /> : <MoreChoices {...props} />}
      </Combobox.Dropdown>
    </Combobox>
  )
}
