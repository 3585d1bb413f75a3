import type { Icon } from '@tabler/icons-react'
import { useRef, useState } from 'react'
import type { FilterProps } from './filter-dropdown.tsx'
import classes from './list-toolbar.module.css'
import { useLater } from './use-later.ts'

type Props = FilterProps & { icon: Icon; count: number }

export function FilterMenu({ icon: MenuIcon, count, ...filter }: Props) {
  const button = useRef<HTMLButtonElement>(null)
  const [opened, setOpened] = useState(false)
  const [script, load] = useLater(() => import('./filter-dropdown.tsx'))

  function close() {
    setOpened(false)
    button.current?.focus()
  }

  return (
    <div className={classes.menu}>
      <button
        ref={button}
        type="button"
        className={classes.control}
        aria-haspopup="listbox"
        aria-expanded={opened}
        data-active={count > 0 || undefined}
        onPointerEnter={load}
        onFocus={load}
        onClick={() => {
          load()
          setOpened(!opened)
        }}
      >
        <MenuIcon size={15} aria-hidden />
        {filter.name} {count > 0 && <span className={classes.count}>{count}</span>}
      </button>
      {opened && script && <script.FilterDropdown {...filter} onClose={close} />}
    </div>
  )
}
