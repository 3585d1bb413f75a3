import classes from './select-box.module.css'

type Props = { label: string; checked: boolean; mixed?: boolean; onChange(withShift: boolean): void }

/** It takes no focus and no tab stop: on the keyboard, its line is what is selected. */
export function SelectBox({ label, checked, mixed = false, onChange }: Props) {
  return (
    <input
      ref={(input) => {
        if (input) input.indeterminate = mixed
      }}
      type="checkbox"
      className={classes.box}
      tabIndex={-1}
      aria-label={label}
      checked={checked}
      onMouseDown={(event) => event.preventDefault()}
      onChange={({ nativeEvent }) => onChange(nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)}
    />
  )
}
