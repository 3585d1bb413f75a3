import { useMemo, useRef, useState } from 'react'
import type { Summary } from '#shared/model/summary.ts'
import { isHeading, type Line } from './line-cursor.ts'

const NOTHING: ReadonlySet<string> = new Set()

export type Selection = ReturnType<typeof useSelection>

/** Only what matches counts as selected, so no change reaches an issue out of sight. A new filter starts afresh. */
export function useSelection(matches: Summary[], filter: string) {
  const [held, setHeld] = useState({ filter, ids: NOTHING })
  if (held.filter !== filter) setHeld({ filter, ids: NOTHING })
  const { ids } = held
  const issues = useMemo(
    () => (ids.size === 0 ? [] : matches.filter(({ id }) => ids.has(id))),
    [matches, ids],
  )
  /** The range being drawn, and what was selected before it, so that it can shrink again. */
  const range = useRef<{ from: number; to: number; before: Summary[]; ids: ReadonlySet<string> }>(undefined)

  function select(chosen: readonly Summary[]) {
    const next = new Set(chosen.map(({ id }) => id))
    setHeld({ filter, ids: next })
    return next
  }

  return {
    ids,
    /** In the list's order, each once. */
    issues,
    selectAll: () => select(matches),
    clear: () => select([]),

    /** Selects a row or a whole group, or deselects it if all of it was selected. */
    toggle(line: Line) {
      const toggled = isHeading(line) ? line.issues : [line]
      if (toggled.some(({ id }) => !ids.has(id))) return select([...issues, ...toggled])
      const dropped = new Set(toggled.map(({ id }) => id))
      return select(issues.filter(({ id }) => !dropped.has(id)))
    },

    /** Adds the rows between two lines. One that starts where the last one ended moves that end instead. */
    extend(lines: readonly Line[], start: number, to: number) {
      const last = range.current
      const { from, before } = last?.ids === ids && last.to === start ? last : { from: start, before: issues }
      const rows = lines
        .slice(Math.min(from, to), Math.max(from, to) + 1)
        .filter((line): line is Summary => !isHeading(line))
      range.current = { from, to, before, ids: select([...before, ...rows]) }
    },
  }
}
