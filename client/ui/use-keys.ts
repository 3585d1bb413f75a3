import { useWindowEvent } from '@mantine/hooks'
import { singleKeysAreOn } from './single-keys.ts'

const OWNS_ITS_KEYS =
  'input:not([type="checkbox"]), textarea, select, [contenteditable], [role="menu"], [role="listbox"], [role="dialog"]'
const CHARACTER = /^\S$/

/** Noted before any other listener runs, since the Esc that shuts a dialog must not also leave the page under it. */
const underDialog = new WeakSet<Event>()
addEventListener(
  'keydown',
  (event) => document.querySelector('[aria-modal="true"]') && underDialog.add(event),
  true,
)

/**
 * Single-key shortcuts, by the character typed, so that they work on any keyboard layout. They rest while
 * someone types or a dialog is open, and characters can be turned off. A handler that returns false leaves the key
 * to the browser.
 */
export function useKeys(handlers: Record<string, (() => unknown) | undefined>) {
  useWindowEvent('keydown', (event) => {
    const handler = handlers[event.key]
    if (!handler || event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return
    if (event.target instanceof Element && event.target.closest(OWNS_ITS_KEYS)) return
    // Held down, it would go on to delete each issue that moves under the cursor.
    if (event.repeat && event.key === 'Delete') return
    if (underDialog.has(event)) return
    if (CHARACTER.test(event.key) && !singleKeysAreOn()) return
    if (handler() !== false) event.preventDefault()
  })
}
