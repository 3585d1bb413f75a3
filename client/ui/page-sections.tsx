import type { ReactNode } from 'react'
import classes from './page-sections.module.css'

/** A page's content, in a column of readable width. */
export const PageSections = ({ children }: { children: ReactNode }) => (
  <div className={classes.column}>{children}</div>
)

export const PageSection = ({ title, children }: { title: string; children: ReactNode }) => (
  <section>
    <h2 className={classes.title}>{title}</h2>
    {children}
  </section>
)
