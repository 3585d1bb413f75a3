import { IconChevronRight } from '@tabler/icons-react'
import { type ReactNode, useState } from 'react'
import classes from './mappings.module.css'

type Props = { title: string; summary: string; startsOpen?: boolean; children: ReactNode }

export function Fold({ title, summary, startsOpen = false, children }: Props) {
  const [isOpen, setOpen] = useState(startsOpen)
  return (
    <div className={classes.fold}>
      <button
        type="button"
        className={classes.toggle}
        aria-expanded={isOpen}
        onClick={() => setOpen(!isOpen)}
      >
        <IconChevronRight size={14} />
        <strong>{title}</strong> <span>{summary}</span>
      </button>
      {isOpen && <div className={classes.content}>{children}</div>}
    </div>
  )
}
