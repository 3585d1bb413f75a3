import { type PointerEvent, useSyncExternalStore } from 'react'
import { formatAge } from './format-age.ts'

const TICK_MS = 30_000

const listeners = new Set<() => void>()
let timer: ReturnType<typeof setInterval> | undefined

function onTick(listener: () => void) {
  if (listeners.size === 0) {
    timer = setInterval(() => {
      for (const each of listeners) each()
    }, TICK_MS)
  }
  listeners.add(listener)
  return () => {
    listeners.delete(listener)
    if (listeners.size === 0) clearInterval(timer)
  }
}

/** Formatting it for every row beforehand would slow each list. */
function showExactTime({ currentTarget: time }: PointerEvent<HTMLTimeElement>) {
  time.title = new Date(time.dateTime).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
}

type Props = { at: number; short?: boolean; className?: string }

/** All of them share one timer, and one renders again only when its words change. */
export function RelativeTime({ at, short = false, className }: Props) {
  const age = useSyncExternalStore(onTick, () => formatAge(Date.now() - at, short))
  return (
    <time
      // A row is rewritten in place for another issue, whose time this tooltip would not be.
      ref={(time) => time?.removeAttribute('title')}
      className={className}
      dateTime={new Date(at).toISOString()}
      onPointerMove={showExactTime}
    >
      {age}
    </time>
  )
}
