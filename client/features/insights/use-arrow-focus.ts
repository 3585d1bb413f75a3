import { type KeyboardEvent, useState } from 'react'

/** Makes a chart's links one tab stop, with the arrow keys between them. `ids` are theirs, in the page's order. */
export function useArrowFocus(ids: string[]) {
  const [lastId, setLastId] = useState('')
  const stop = Math.max(0, ids.indexOf(lastId))

  function onKeyDown(event: KeyboardEvent) {
    const next = { ArrowLeft: stop - 1, ArrowRight: stop + 1, Home: 0, End: ids.length - 1 }[event.key]
    if (next === undefined || event.altKey || event.metaKey) return
    event.preventDefault()
    event.currentTarget.closest('figure')?.querySelectorAll('a')[next]?.focus()
  }

  return (id: string) => ({ tabIndex: id === ids[stop] ? 0 : -1, onFocus: () => setLastId(id), onKeyDown })
}
