import { useCallbackRef, useDebouncedCallback } from '@mantine/hooks'
import { useMemo, useState } from 'react'
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Display } from '#client/ui/display.ts'
import { type Listing, listingPath, readListing } from './listing.ts'
import { useViews } from './views/use-views.ts'

const URL_DELAY_MS = 250
const OWN_WRITE = 'listing'

export type OpenListing = ReturnType<typeof useListing>

/** The page follows every key. The URL follows a moment later, because browsers limit how often it may change. */
export function useListing() {
  const handle = useTracker()
  const navigate = useNavigate()
  const { key, search, state } = useLocation()
  const [held, setHeld] = useState({ key, search })

  // This hook's own writes may lag behind what is typed. Any other navigation brings its own listing.
  const isOwnWrite = useNavigationType() === NavigationType.Replace && state === OWN_WRITE
  if (held.key !== key) setHeld({ key, search: isOwnWrite ? held.search : search })

  const params = new URLSearchParams(held.search)
  const named = useViews(handle).find(({ id }) => id === params.get('view'))
  const current = readListing(params, named)
  const { query, layout, group } = current
  const fields = current.fieldIds?.join()
  const display = useMemo(
    (): Display => ({ layout, group, fieldIds: fields ? fields.split(',') : undefined }),
    [layout, group, fields],
  )

  const writeUrl = useDebouncedCallback((path: string, pathname: string) => {
    // The list stays mounted while the next page loads, and must not take that page's place.
    if (location.pathname === pathname) navigate(path, { replace: true, state: OWN_WRITE })
  }, URL_DELAY_MS)

  function hold(changes: Partial<Listing>) {
    const path = listingPath(handle.tracker.id, { ...current, ...changes }, named)
    setHeld((before) => ({ ...before, search: path.split('?')[1] ?? '' }))
    writeUrl(path, location.pathname)
  }

  // These keep their identity, so that the menus which use them are not drawn again with every key.
  const set = useCallbackRef((changes: Partial<Listing>) => {
    hold(changes)
    writeUrl.flush()
  })
  const editText = useCallbackRef((edit: (text: string) => string) => set({ query: edit(query) }))

  return {
    current,
    text: query,
    display,
    /** The saved view that it started from. One that is deleted leaves its listing on the screen, without a name. */
    view: named?.deleted ? undefined : named,
    type: (text: string) => hold({ query: text }),
    setText: (text: string) => set({ query: text }),
    editText,
    set,
    /** Call before leaving the page, so that Back returns to the filter as it was typed. */
    settle: () => writeUrl.flush(),
  }
}
