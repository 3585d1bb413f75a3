import { type ReactNode, useState } from 'react'
import { formatCount } from '#client/ui/format-count.ts'
import classes from './structure.module.css'

const FIRST_LINES = 6
const MORE_LINES = 50

type Props = { name: string; aside?: ReactNode; children: ReactNode }

export const Section = ({ name, aside, children }: Props) => (
  <section className={classes.section} aria-label={name}>
    <header>
      <h2>{name}</h2>
      {aside}
    </header>
    {children}
  </section>
)

/** A few lines at first, and more when asked. */
export function Lines<T>({ items, line }: { items: T[]; line(item: T): ReactNode }) {
  const [count, setCount] = useState(FIRST_LINES)
  const hidden = items.length - count
  return (
    <>
      <ul>{items.slice(0, count).map(line)}</ul>
      {hidden > 0 && (
        <button type="button" className={classes.more} onClick={() => setCount(count + MORE_LINES)}>
          {hidden > MORE_LINES ? `Show ${MORE_LINES} more of ${formatCount(hidden)}` : `Show ${hidden} more`}
        </button>
      )}
    </>
  )
}
