import type { MouseEvent } from 'react'

/** Handlers for a row or a card whose link covers it. What has a tooltip lies above that link, and would take its clicks. */
export const passClicksToLink = {
  onClick({ target, currentTarget, defaultPrevented, nativeEvent }: MouseEvent) {
    if (defaultPrevented || (target as Element).closest('a, button, input')) return
    currentTarget.querySelector('a')?.dispatchEvent(new window.MouseEvent('click', nativeEvent))
  },
}
