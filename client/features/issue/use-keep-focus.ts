import { type RefObject, useEffect } from 'react'
import { useNavigationType } from 'react-router'

const PLACES = 'li, form, section, article'

export const isFocusLost = () => document.activeElement === document.body

/** Gives the focus to something that is not a control, so that Tab goes on from there. */
export function landOn(place: HTMLElement) {
  place.tabIndex = -1
  place.dataset.landing = ''
  place.focus({ preventScroll: true })
}

/**
 * When the control that has the focus goes away or is disabled, the nearest part of `root` that held it takes the
 * focus. `root` itself does when that control was on the page before.
 */
export function useKeepFocus(root: RefObject<HTMLElement | null>) {
  const wasLedHere = useNavigationType() !== 'POP'
  useEffect(() => {
    if (wasLedHere && root.current && isFocusLost()) landOn(root.current)
  }, [root, wasLedHere])

  useEffect(() => {
    const element = root.current
    if (!element) return
    let path: HTMLElement[] = []
    function remember(event: FocusEvent) {
      path = event.composedPath().filter((target) => target instanceof HTMLElement)
    }
    const observer = new MutationObserver(() => {
      const [last, ...around] = path
      if (!last || (last.isConnected && !last.matches(':disabled'))) return
      path = []
      const place = around.find((holder) => holder.isConnected && holder.matches(PLACES))
      if (place && (isFocusLost() || document.activeElement === last)) landOn(place)
    })
    element.addEventListener('focusin', remember)
    observer.observe(element, { subtree: true, childList: true, attributeFilter: ['disabled'] })
    return () => {
      element.removeEventListener('focusin', remember)
      observer.disconnect()
    }
  }, [root])
}
