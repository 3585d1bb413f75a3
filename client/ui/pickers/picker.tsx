import { Combobox, useCombobox } from '@mantine/core'
import { type ComponentProps, cloneElement, type ReactElement } from 'react'
import { useKeys } from '../use-keys.ts'
import { ChoiceList, type Choices } from './choice-list.tsx'
import classes from './picker.module.css'

export type TriggerProps = {
  /** The button that opens it. */
  children: ReactElement<ComponentProps<'button'>>
  shortcut?: string
  /** Opens it at once, under a heading, for a caller that takes it away when it closes and places the focus. */
  summoned?: { heading: string; onClose(): void }
}

/** A searchable list under a button. Picking closes it, unless several can be picked. */
export function Picker({ children, shortcut, summoned, ...choices }: TriggerProps & Choices) {
  const combobox = useCombobox(summoned && { opened: true, onDropdownClose: summoned.onClose })
  useKeys(shortcut ? { [shortcut]: () => combobox.openDropdown() } : {})

  function close() {
    combobox.closeDropdown()
    if (!summoned) combobox.targetRef.current?.focus()
  }

  return (
    <Combobox
      store={combobox}
      keepMounted={false}
      width={260}
      position="bottom-start"
      {...(summoned && { withinPortal: false, floatingStrategy: 'fixed', hideDetached: false })}
      classNames={{ dropdown: classes.dropdown, search: classes.search, options: classes.options }}
    >
      <Combobox.Target targetType="button" withAriaAttributes={false} withKeyboardNavigation={false}>
        {cloneElement(children, {
          onClick: () => combobox.toggleDropdown(),
          'aria-haspopup': 'listbox',
          'aria-expanded': combobox.dropdownOpened,
          'aria-keyshortcuts': shortcut,
        })}
      </Combobox.Target>
      <Combobox.Dropdown>
        {summoned && (
          <p className={classes.heading}>
            {choices.name} · <bdi>{summoned.heading}</bdi>
          </p>
        )}
        <ChoiceList {...choices} onClose={close} />
      </Combobox.Dropdown>
    </Combobox>
  )
}
