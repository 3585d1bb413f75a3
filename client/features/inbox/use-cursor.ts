import { useLayoutEffect, useMemo, useState } from 'react'
import { NavigationType, useNavigationType } from 'react-router'
import { type Entry, keyOf } from '#shared/inbox/source.ts'

type Cursor = { key: string; index: number }

let lastCursor: Cursor | undefined

/**
 * The row that the keys act on, or -1. It stays with its issue as news arrives above it, passes to the next row
 * when its issue leaves the list, and is where it was on coming back.
 */
export function useCursor(entries: Entry[]) {
  const cameBack = useNavigationType() === NavigationType.Pop
  const [cursor, setCursor] = useState(cameBack ? lastCursor : undefined)
  const index = useMemo(() => {
    if (!cursor) return -1
    const found = entries.findIndex((entry) => keyOf(entry) === cursor.key)
    return found < 0 ? Math.min(cursor.index, entries.length - 1) : found
  }, [entries, cursor])

  function moveTo(wanted: number) {
    const entry = entries[wanted]
    if (entry) setCursor({ key: keyOf(entry), index: wanted })
  }

  const current = entries[index]
  if (current && (keyOf(current) !== cursor?.key || index !== cursor.index)) moveTo(index)
  useLayoutEffect(() => {
    lastCursor = cursor
  }, [cursor])

  return { index, key: cursor?.key, moveTo }
}
