import classes from './avatar.module.css'

const HUES = [25, 60, 95, 145, 185, 225, 265, 305, 345]

/** The same text gets the same hue on every device. */
function hueOf(text: string) {
  const hash = [...text].reduce((sum, char) => (sum * 31 + (char.codePointAt(0) ?? 0)) % 9973, 0)
  return HUES[hash % HUES.length]
}

const initialOf = (name: string) =>
  (/[\p{L}\p{N}]/u.exec(name)?.[0] ?? [...name.trim()][0] ?? '').toUpperCase()

type Props = {
  name: string
  size?: number
  /** People are round, and trackers square. */
  square?: boolean
  /** Gives the avatar its name, for where that is not written beside it. */
  labelled?: boolean
}

/** The initial is drawn by the stylesheet, which keeps it out of copied text. */
export function Avatar({ name, size = 20, square, labelled }: Props) {
  return (
    <span
      className={classes.avatar}
      role="img"
      aria-label={labelled ? name : undefined}
      aria-hidden={!labelled}
      title={name}
      data-initial={initialOf(name)}
      data-square={square || undefined}
      style={{ '--size': `${size}px`, '--hue': hueOf(name) }}
    />
  )
}
