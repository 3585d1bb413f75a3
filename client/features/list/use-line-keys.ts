import { useLayoutEffect, useRef } from 'react'
import { type Keys, reuseKeys } from './reuse-keys.ts'

/** Keys for the lines that are drawn. A line keeps its element for as long as the listing stays the same. */
export function useLineKeys(ids: string[], listing: unknown, focusedId: string | undefined): Keys {
  const drawn = useRef({ keys: new Map() as Keys, listing, focusedId })
  const last = drawn.current
  const stayers = new Set(last.listing === listing ? ids : [])
  // The focus must leave with its line, and not pass to one that takes over the element.
  const keys = reuseKeys(last.keys, ids, (id) => stayers.has(id) || id === last.focusedId)
  useLayoutEffect(() => {
    drawn.current = { keys, listing, focusedId }
  })
  return keys
}
