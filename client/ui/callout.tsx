import type { ReactNode } from 'react'
import classes from './callout.module.css'

type Props = { icon: ReactNode; children: ReactNode; action?: ReactNode }

/** Says why part of a form or a dialog is not available, or what to know before using it. */
export const Callout = ({ icon, children, action }: Props) => (
  <div className={classes.callout} role="note">
    {icon}
    <p>{children}</p>
    {action}
  </div>
)
