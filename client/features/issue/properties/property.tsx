import { type ComponentType, type ReactNode, useId } from 'react'
import type { TriggerProps } from '#client/ui/pickers/picker.tsx'
import classes from './properties.module.css'

type Props<Value, Change> = {
  name: string
  picker: ComponentType<TriggerProps & { value: Value; onChange(change: Change): void }>
  shortcut?: string
  value: Value
  onChange?(change: Change): void
  /** The value as it is shown. */
  children: ReactNode
}

export function Property<Value, Change>({
  name,
  picker: Picker,
  onChange,
  children,
  ...rest
}: Props<Value, Change>) {
  const id = useId()
  const action = `Change ${name.toLowerCase()}`
  return (
    <div className={classes.property}>
      <dt>{name}</dt>
      <dd>
        {onChange ? (
          <Picker {...rest} onChange={onChange}>
            <button
              type="button"
              className={classes.value}
              aria-label={action}
              aria-describedby={id}
              title={rest.shortcut ? `${action} (${rest.shortcut.toUpperCase()})` : action}
            >
              <span id={id} className={classes.contents}>
                {children}
              </span>
            </button>
          </Picker>
        ) : (
          <div className={classes.value}>{children}</div>
        )}
      </dd>
    </div>
  )
}
