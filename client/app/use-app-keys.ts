import { useWindowEvent } from '@mantine/hooks'
import { useEffect } from 'react'
import { useMatch, useNavigate } from 'react-router'
import { useWorkspace } from '#client/ui/data/workspace-context.ts'
import { outdateUndoOffers } from '#client/ui/show-undo.tsx'
import { redoLast, undoLast } from '#client/ui/turn-history.ts'
import { useKeys } from '#client/ui/use-keys.ts'

const TEXT_FIELD = 'textarea, [contenteditable], input:not([type="checkbox"], [type="radio"], [type="file"])'
/** Before any menu or picker can keep the key to itself. */
const FIRST = { capture: true }

/** On a layout with no Latin letters, a chord goes by the key's place. */
const letterOf = ({ key, code }: KeyboardEvent) =>
  (/^\p{ASCII}$/u.test(key) ? key : code.replace('Key', '')).toLowerCase()

export function useAppKeys({ onPalette, onHelp }: { onPalette(): void; onHelp(): void }) {
  const { history } = useWorkspace()
  const navigate = useNavigate()
  const isInTracker = useMatch('/t/*') !== null
  useEffect(() => {
    history.onRecord = outdateUndoOffers
  }, [history])

  function onKeyDown(event: KeyboardEvent) {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return
    const letter = letterOf(event)
    const isTyping = event.target instanceof Element && event.target.closest(TEXT_FIELD)
    if (letter === 'k' && !event.shiftKey) onPalette()
    else if (letter === 'z' && !isTyping) (event.shiftKey ? redoLast : undoLast)(history)
    else return
    event.preventDefault()
  }

  useWindowEvent('keydown', onKeyDown, FIRST)
  useKeys({ '?': onHelp, c: isInTracker ? undefined : () => navigate('/new') })
}
