import { useEffect, useEffectEvent, useMemo, useState, useSyncExternalStore } from 'react'
import { flushSync } from 'react-dom'
import { useIndex, useTracker } from '#client/ui/data/workspace-context.ts'
import { complete, type Suggestion, suggest } from '#shared/query/suggest.ts'

/** One letter begins too many plain words for Tab to be taken from them. */
const OFFER_AFTER_CHARS = 2

export type CompletionProps = { input: HTMLInputElement; text: string; onType(text: string): void }

function onCaretMove(listener: () => void) {
  document.addEventListener('selectionchange', listener)
  return () => document.removeEventListener('selectionchange', listener)
}

/** Takes from the box only the keys that it has a use for: the others still reach the rows. */
export function useFilterCompletion({ input, text, onType }: CompletionProps) {
  const handle = useTracker()
  const { tracker } = handle
  const { summaries } = useIndex(handle)
  const source = useMemo(() => ({ tracker, summaries }), [tracker, summaries])
  const caret = useSyncExternalStore(onCaretMove, () =>
    input.selectionStart === input.selectionEnd ? input.selectionStart : null,
  )
  const completion = useMemo(
    () => (caret === null ? null : suggest(text, caret, source)),
    [text, caret, source],
  )
  const suggestions = completion?.suggestions ?? []

  /** Where the list was asked for, which lasts for that word; and what was done to it, which lasts for that text. */
  const [askedAt, setAskedAt] = useState<number>()
  const [held, setHeld] = useState({ text, active: 0, dismissed: false, padded: false })
  if (held.text !== text) setHeld({ text, active: 0, dismissed: false, padded: false })
  if (askedAt !== undefined && askedAt !== completion?.start) setAskedAt(undefined)

  const isOpen = suggestions.length > 0 && !held.dismissed && (completion?.pressing || askedAt !== undefined)
  const active = held.active < suggestions.length ? held.active : 0
  const isBegun =
    completion && !completion.qualifier && completion.end - completion.start >= OFFER_AFTER_CHARS
  const offer = isBegun && !isOpen && !held.dismissed ? suggestions[0] : undefined

  function write(next: { text: string; caret: number }, padded = false) {
    flushSync(() => {
      onType(next.text)
      setHeld({ text: next.text, active: 0, dismissed: false, padded })
      setAskedAt(undefined)
    })
    input.setSelectionRange(next.caret, next.caret)
    if (next.caret === next.text.length) input.scrollLeft = input.scrollWidth
  }

  function pick(suggestion: Suggestion | undefined) {
    if (!completion || !suggestion) return
    const next = complete(text, completion, suggestion)
    write(next, next.text.endsWith(' '))
  }

  function ask() {
    setAskedAt(completion?.start)
    setHeld({ ...held, dismissed: false })
  }

  function actionFor({ key, altKey, ctrlKey, metaKey, shiftKey }: KeyboardEvent) {
    if ((key === ' ' && ctrlKey) || (key === 'ArrowDown' && altKey)) return ask
    if (altKey || ctrlKey || metaKey || shiftKey) return undefined
    // A comma straight after a completed value goes on with its list, in place of the space that was added.
    if (key === ',' && held.padded && caret === text.length)
      return () => write({ text: `${text.trimEnd()},`, caret })
    if (!isOpen) return key === 'Tab' && offer ? () => pick(offer) : undefined
    const move = (by: number) =>
      setHeld({ ...held, active: (active + by + suggestions.length) % suggestions.length })
    return {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      Enter: () => pick(suggestions[active]),
      Tab: () => pick(suggestions[active]),
      Escape: () => setHeld({ ...held, dismissed: true }),
    }[key]
  }

  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const act = event.isComposing ? undefined : actionFor(event)
    if (!act) return
    event.preventDefault()
    event.stopPropagation()
    act()
  })
  useEffect(() => {
    const listener = (event: KeyboardEvent) => onKeyDown(event)
    input.addEventListener('keydown', listener)
    return () => input.removeEventListener('keydown', listener)
  }, [input])

  return { completion, isOpen, active, offer, pick, ask }
}
