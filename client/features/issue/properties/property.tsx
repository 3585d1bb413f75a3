import { type ComponentType, type ReactNode, useRef } from 'react'
import { useCommands } from '#client/ui/commands.ts'
import type { TriggerProps } from '#client/ui/pickers/picker.tsx'
import classes from './properties.module.css'
import { changing, PropertyRow, ValueButton } from './property-row.tsx'

type Props<Value, Change, Extra> = {
  name: string
  picker: ComponentType<TriggerProps & Extra & { value: Value; onChange(change: Change): void }>
  /** What else the picker needs. */
  pickerProps?: Extra
  /** Offers it in the palette, and on the key if there is one. */
  command?: { icon: ReactNode; key?: string }
  wide?: boolean
  value: Value
  onChange?(change: Change): void
  /** The value as it is shown. */
  children: ReactNode
}

export function Property<Value, Change, Extra>(props: Props<Value, Change, Extra>) {
  const { name, picker: Picker, pickerProps, command, wide, value, onChange, children } = props
  const button = useRef<HTMLButtonElement>(null)

  function open() {
    button.current?.focus()
    button.current?.click()
  }
  useCommands(onChange && command && { ...command, title: `${changing(name)}…`, run: open })

  return (
    <PropertyRow name={name} wide={wide}>
      {onChange ? (
        <Picker {...(pickerProps as Extra)} value={value} onChange={onChange}>
          <ValueButton ref={button} name={name} shortcut={command?.key}>
            {children}
          </ValueButton>
        </Picker>
      ) : (
        <div className={classes.value}>{children}</div>
      )}
    </PropertyRow>
  )
}
