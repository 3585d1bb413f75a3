import type { ReactNode } from 'react'
import classes from './notice.module.css'

type Props = { icon: ReactNode; children: ReactNode; action?: ReactNode; isError?: boolean }

/** One line across the pane, about the state of what is below it. */
export function Notice({ icon, children, action, isError }: Props) {
  return (
    <div className={classes.notice} role={isError ? 'alert' : 'note'}>
      {icon}
      <span className={classes.text}>{children}</span>
      {action && <div className={classes.actions}>{action}</div>}
    </div>
  )
}
