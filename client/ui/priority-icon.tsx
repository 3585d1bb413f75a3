import { PRIORITIES, type Priority } from '#shared/model/issue.ts'
import { Glyph } from './glyph.tsx'

export const PRIORITY_NAMES: Record<Priority, string> = {
  none: 'No priority',
  low: 'Low',
  medium: 'Medium',
  high: 'High',
  urgent: 'Urgent',
}

/** From the ground up: the higher the priority, the higher the pile. */
const STONES = [
  { x: 2, y: 10.75, width: 12 },
  { x: 3.75, y: 6.5, width: 8.5 },
  { x: 5.5, y: 2.25, width: 5 },
]

type Props = {
  priority: Priority
  size?: number
  /** Gives the icon the priority's name, for where that is not written beside it. */
  labelled?: boolean
}

export function PriorityIcon({ priority, size, labelled }: Props) {
  const name = priority === 'none' ? PRIORITY_NAMES.none : `${PRIORITY_NAMES[priority]} priority`
  const color = priority === 'urgent' ? 'var(--cairn-urgent)' : 'var(--cairn-text-muted)'
  return (
    <Glyph label={labelled ? name : undefined} size={size} color={color}>
      {shapeOf(priority)}
    </Glyph>
  )
}

function shapeOf(priority: Priority) {
  if (priority === 'none') {
    return <rect x="4.5" y="7.25" width="7" height="1.5" rx="0.75" fill="currentColor" opacity="0.45" />
  }
  if (priority === 'urgent') {
    return (
      <>
        <path
          d="M6.4 2.4a1.85 1.85 0 0 1 3.2 0l5.15 9a1.85 1.85 0 0 1-1.6 2.8H2.85a1.85 1.85 0 0 1-1.6-2.8Z"
          fill="currentColor"
        />
        <path
          d="M8 5.5v3.25m0 2.6v.05"
          stroke="var(--cairn-surface)"
          strokeWidth="1.6"
          strokeLinecap="round"
        />
      </>
    )
  }
  const height = PRIORITIES.indexOf(priority)
  return STONES.map((stone, level) => (
    <rect
      key={stone.y}
      {...stone}
      height="3"
      rx="1.5"
      fill="currentColor"
      opacity={level < height ? 1 : 0.22}
    />
  ))
}
