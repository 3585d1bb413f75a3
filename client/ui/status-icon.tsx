import type { ReactNode } from 'react'
import type { Status, StatusCategory } from '#shared/model/tracker.ts'
import { Glyph } from './glyph.tsx'

const ring = { cx: 8, cy: 8, r: 5.75, fill: 'none', stroke: 'currentColor', strokeWidth: 1.5 }

const filled = (mark: string) => (
  <>
    <circle cx="8" cy="8" r="6.5" fill="currentColor" />
    <path
      d={mark}
      fill="none"
      stroke="var(--cairn-surface)"
      strokeWidth="1.5"
      strokeLinecap="round"
      strokeLinejoin="round"
    />
  </>
)

/** A pool that fills as the work goes on. The shapes differ, so colour is never the only sign. */
const SHAPES: Record<StatusCategory, ReactNode> = {
  backlog: <circle {...ring} pathLength="16" strokeDasharray="0.6 1.4" strokeLinecap="round" />,
  todo: <circle {...ring} />,
  started: (
    <>
      <circle {...ring} />
      <path d="M4.25 8h7.5a3.75 3.75 0 0 1-7.5 0Z" fill="currentColor" />
    </>
  ),
  done: filled('m5.25 8.25 1.9 1.9 3.6-4'),
  cancelled: filled('m5.5 10.5 5-5'),
}

type Props = {
  status: Pick<Status, 'name' | 'color' | 'category'> | undefined
  size?: number
  /** Gives the icon the status's name, for where that is not written beside it. */
  labelled?: boolean
}

export function StatusIcon({ status, size, labelled }: Props) {
  const color = `color-mix(in srgb, ${status?.color ?? 'gray'}, var(--cairn-text) 10%)`
  return (
    <Glyph label={labelled ? status?.name : undefined} size={size} color={color}>
      {SHAPES[status?.category ?? 'todo']}
    </Glyph>
  )
}
