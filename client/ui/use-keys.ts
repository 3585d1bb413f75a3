import { useWindowEvent } from '@mantine/hooks'

const OWNS_ITS_KEYS =
  'input, textarea, select, [contenteditable], [role="menu"], [role="listbox"], [role="dialog"]'

/**
 * Single-key shortcuts, by the character typed, so that they work on any keyboard layout. They rest while
 * someone types or a dialog is open. A handler that returns false leaves the key to the browser.
 */
export function useKeys(handlers: Record<string, (() => unknown) | undefined>) {
  useWindowEvent('keydown', (event) => {
    const handler = handlers[event.key]
    if (!handler || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    if (event.target instanceof Element && event.target.closest(OWNS_ITS_KEYS)) return
    if (document.querySelector('[aria-modal="true"]')) return
    if (handler() !== false) event.preventDefault()
  })
}
