import { useDebouncedCallback } from '@mantine/hooks'
import { useState } from 'react'
import { NavigationType, useLocation, useNavigate, useNavigationType } from 'react-router'
import { trackerPath } from '#client/ui/paths.ts'

export const DEFAULT_FILTER = 'is:open'
const URL_DELAY_MS = 250

/** The filter follows every key. The URL follows a moment later, because browsers limit how often it may change. */
export function useFilterText(trackerId: string) {
  const navigate = useNavigate()
  const { key, search } = useLocation()
  const inUrl = new URLSearchParams(search).get('q') ?? DEFAULT_FILTER
  const [held, setHeld] = useState({ key, text: inUrl })

  // This hook's own writes replace the entry. Any other navigation brings its own filter.
  const isOwnWrite = useNavigationType() === NavigationType.Replace
  if (held.key !== key) setHeld({ key, text: isOwnWrite ? held.text : inUrl })

  const writeUrl = useDebouncedCallback((text: string, pathname: string) => {
    // The list stays mounted while the next page loads, and must not take that page's place.
    if (location.pathname !== pathname) return
    navigate(trackerPath(trackerId, text === DEFAULT_FILTER ? undefined : text), { replace: true })
  }, URL_DELAY_MS)

  function type(text: string) {
    setHeld((before) => ({ ...before, text }))
    writeUrl(text, location.pathname)
  }

  return {
    text: held.text,
    type,
    set(text: string) {
      type(text)
      writeUrl.flush()
    },
    /** Call before leaving the page, so that Back returns to the filter as it was typed. */
    settle: () => writeUrl.flush(),
  }
}
