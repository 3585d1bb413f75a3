import type { ReactNode } from 'react'
import classes from './panel.module.css'

type Props = {
  title: string
  note?: ReactNode
  control?: ReactNode
  /** How many of a wide screen's six columns it takes. */
  span: 2 | 3 | 6
  /** Said in place of a chart that would show nothing. */
  empty?: string | false
  children?: ReactNode
}

export function Panel({ title, note, control, span, empty, children }: Props) {
  return (
    <section className={classes.panel} aria-label={title} data-span={span}>
      <header className={classes.header}>
        <div>
          <h2>{title}</h2>
          {note && <p>{note}</p>}
        </div>
        {control}
      </header>
      {empty ? <p className={classes.empty}>{empty}</p> : children}
    </section>
  )
}
