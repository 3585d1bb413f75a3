import { type RefObject, useLayoutEffect, useState } from 'react'

/** As in the stylesheets' queries of the container `issue`. */
const STACKED_BELOW_PX = 800

/** Whether the properties stand below the description, and not beside it. */
export function useIsStacked(layout: RefObject<HTMLElement | null>) {
  const [isStacked, setStacked] = useState(false)
  useLayoutEffect(() => {
    const element = layout.current
    if (!element) return
    const measure = () => setStacked(element.offsetWidth < STACKED_BELOW_PX)
    const observer = new ResizeObserver(measure)
    measure()
    observer.observe(element)
    return () => observer.disconnect()
  }, [layout])
  return isStacked
}
