import { type ReactNode, useId } from 'react'
import classes from './panel.module.css'

export function PanelSection({
  title,
  aside,
  children,
}: {
  title: string
  aside?: ReactNode
  children: ReactNode
}) {
  const id = useId()
  return (
    <section className={classes.section} aria-labelledby={id}>
      <div className={classes.heading}>
        <h3 id={id}>{title}</h3>
        <span>{aside}</span>
      </div>
      {children}
    </section>
  )
}
