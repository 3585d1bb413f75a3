import { useWindowEvent } from '@mantine/hooks'

const OWNS_THE_KEY = 'input:not([type="checkbox"]), textarea, [role="menu"], [role="dialog"]'

/** Mod+A. On a layout with no Latin letters it goes by the key's place. */
export function useSelectAllKey(selectAll: (() => unknown) | undefined) {
  useWindowEvent('keydown', (event) => {
    const { key, code, ctrlKey, metaKey, altKey, shiftKey, target } = event
    const isA = /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA'
    if (!selectAll || !isA || !(ctrlKey || metaKey) || altKey || shiftKey) return
    if (target instanceof Element && target.closest(OWNS_THE_KEY)) return
    event.preventDefault()
    selectAll()
  })
}
