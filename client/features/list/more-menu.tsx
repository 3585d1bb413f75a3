import { Combobox, useCombobox } from '@mantine/core'
import { IconFilter } from '@tabler/icons-react'
import { lazy, Suspense } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import pickerClasses from '#client/ui/pickers/picker.module.css'
import classes from './list-toolbar.module.css'
import { moreFilters } from './more-filters.ts'

const MoreChoices = lazy(async () => ({ default: (await import('./more-choices.tsx')).MoreChoices }))

export function MoreMenu({ text, onChange }: { text: string; onChange(text: string): void }) {
  const combobox = useCombobox()
  const used = moreFilters(useTracker().tracker, text).filter(({ inUse }) => inUse).length

  function close() {
    combobox.closeDropdown()
    combobox.targetRef.current?.focus()
  }

  return (
    <Combobox
      store={combobox}
      keepMounted={false}
      width={260}
      position="bottom-end"
      classNames={{
        dropdown: pickerClasses.dropdown,
        search: pickerClasses.search,
        options: pickerClasses.options,
      }}
    >
      <Combobox.Target targetType="button" withAriaAttributes={false} withKeyboardNavigation={false}>
        <button
          type="button"
          className={classes.control}
          aria-haspopup="listbox"
          aria-expanded={combobox.dropdownOpened}
          data-active={used > 0 || undefined}
          onClick={() => combobox.toggleDropdown()}
        >
          <IconFilter size={15} aria-hidden />
          More {used > 0 && <span className={classes.count}>{used}</span>}
        </button>
      </Combobox.Target>
      <Combobox.Dropdown>
        <Suspense>
          <MoreChoices text={text} onChange={onChange} onClose={close} />
        </Suspense>
      </Combobox.Dropdown>
    </Combobox>
  )
}
