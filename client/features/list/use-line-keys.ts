import { useLayoutEffect, useRef } from 'react'
import { type Keys, reuseKeys } from './reuse-keys.ts'

/** Keys for the lines that are drawn. A line keeps its element while the listing and most of its neighbours stay. */
export function useLineKeys(ids: string[], listing: unknown, focusedId: string | undefined): Keys {
  const drawn = useRef({ keys: new Map() as Keys, listing, focusedId })
  const last = drawn.current
  const stillDrawn = last.listing === listing ? ids.filter((id) => last.keys.has(id)) : []
  // After a flick, rewriting every row is quicker than keeping a few and making the rest.
  const stayers = new Set(stillDrawn.length > ids.length / 2 ? stillDrawn : [])
  // The focus must leave with its line, and not pass to one that takes over the element.
  const keys = reuseKeys(last.keys, ids, (id) => stayers.has(id) || id === last.focusedId)
  useLayoutEffect(() => {
    drawn.current = { keys, listing, focusedId }
  })
  return keys
}
