import type { ReactNode } from 'react'
import classes from './settings.module.css'

export const Setting = ({
  title,
  about,
  children,
}: {
  title: string
  about: string
  children: ReactNode
}) => (
  <section className={classes.setting}>
    <header>
      <h2>{title}</h2>
      <p>{about}</p>
    </header>
    <div className={classes.controls}>{children}</div>
  </section>
)
