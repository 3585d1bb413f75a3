import classes from './keys.module.css'

const IS_APPLE = /Mac|iPhone|iPad/.test(navigator.userAgent)
const NAMES: Record<string, string> = { Mod: IS_APPLE ? '⌘' : 'Ctrl', Escape: 'Esc', ' ': 'Space' }

/** Keys that are pressed together, written as `Mod+Shift+z`. A capital letter stands for Shift with it. */
export function Keys({ keys }: { keys: string }) {
  const parts = /^[A-Z]$/.test(keys) ? ['Shift', keys] : keys.split(/\+(?=.)/)
  return (
    <span className={classes.keys}>
      {parts.map((key) => (
        <kbd key={key} className={classes.key}>
          {NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key)}
        </kbd>
      ))}
    </span>
  )
}
