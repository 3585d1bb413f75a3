import type { KeyboardEvent } from 'react'

/** Runs the key's action, if it has one, in place of all else that the key does. An input method keeps its keys. */
export function actOnKey(event: KeyboardEvent, actions: Record<string, () => unknown>) {
  const act = actions[event.key]
  if (!act || event.nativeEvent.isComposing) return
  event.preventDefault()
  event.stopPropagation()
  act()
}
