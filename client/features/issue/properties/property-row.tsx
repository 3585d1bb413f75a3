import { type ComponentProps, type ReactNode, useId } from 'react'
import classes from './properties.module.css'

type RowProps = {
  name: string
  /** The value takes the whole width, under the name. */
  wide?: boolean
  children: ReactNode
}

export const PropertyRow = ({ name, wide, children }: RowProps) => (
  <div className={wide ? `${classes.property} ${classes.wide}` : classes.property}>
    <dt title={name}>
      <bdi>{name}</bdi>
    </dt>
    <dd>{children}</dd>
  </div>
)

export const changing = (name: string) => `Change ${name.toLowerCase()}`

type ButtonProps = ComponentProps<'button'> & { name: string; shortcut?: string }

/** Shows a property's value, and is named for changing it. */
export function ValueButton({ name, shortcut, children, ...button }: ButtonProps) {
  const id = useId()
  const action = changing(name)
  return (
    <button
      {...button}
      type="button"
      className={classes.value}
      aria-label={action}
      aria-describedby={id}
      aria-keyshortcuts={shortcut}
      title={shortcut ? `${action} (${shortcut.toUpperCase()})` : action}
    >
      <span id={id} className={classes.contents}>
        {children}
      </span>
    </button>
  )
}
