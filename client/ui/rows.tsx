import type { ReactNode } from 'react'
import classes from './rows.module.css'

export const Rows = ({ label, children }: { label: string; children: ReactNode }) => (
  <ul className={classes.rows} aria-label={label}>
    {children}
  </ul>
)

type Props = { icon: ReactNode; title: ReactNode; detail?: ReactNode; children?: ReactNode }

/** One thing in a framed list, with what can be done to it at the end. */
export const Row = ({ icon, title, detail, children }: Props) => (
  <li className={classes.row}>
    <span className={classes.icon}>{icon}</span>
    <div className={classes.subject}>
      {title}
      {detail && <div className={classes.detail}>{detail}</div>}
    </div>
    {children}
  </li>
)
