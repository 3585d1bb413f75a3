import type { ReactNode } from 'react'

type Props = { label?: string; size?: number; color: string; children: ReactNode }

/** A drawing on a 16-unit grid. Without a label it is decoration, for where its name is written beside it. */
export function Glyph({ label, size = 16, color, children }: Props) {
  return (
    <svg
      viewBox="0 0 16 16"
      width={size}
      height={size}
      role="img"
      aria-label={label}
      aria-hidden={label === undefined}
      style={{ color, flex: 'none' }}
    >
      {label && <title>{label}</title>}
      {children}
    </svg>
  )
}
