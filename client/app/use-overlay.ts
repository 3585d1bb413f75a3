import { useCallback, useEffect, useRef, useState } from 'react'
import { showError } from '#client/ui/show-error.ts'

/** Something that lies over the page, and gives the focus back to where it was when it closes. */
export function useOverlay<T>() {
  const [shown, setShown] = useState<T>()
  const opener = useRef<Element>(null)
  const afterwards = useRef<() => unknown>(undefined)

  const open = useCallback((wanted: T) => {
    const menuButtonId = document.activeElement?.closest('[role="menu"]')?.getAttribute('aria-labelledby')
    opener.current ??= menuButtonId ? document.getElementById(menuButtonId) : document.activeElement
    setShown(wanted)
  }, [])

  /** `then` runs once the focus is back, so that whatever it opens can take the focus and keep it. */
  const close = useCallback((then?: () => unknown) => {
    afterwards.current = then
    setShown(undefined)
  }, [])

  useEffect(() => {
    if (shown !== undefined) return
    if (opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true })
    const then = afterwards.current
    opener.current = null
    afterwards.current = undefined
    if (then) new Promise((resolve) => resolve(then())).catch(showError)
  }, [shown])

  return { shown, open, close }
}
