import { type KeyboardEvent, type SyntheticEvent, useId, useMemo, useState } from 'react'
import { useTracker, useWorkspace } from '../../data/workspace-context.ts'
import { findTrigger, type Trigger } from './find-trigger.ts'
import { type Suggestion, suggestIssues, suggestPeople } from './suggest.ts'

/** Safari ends a composition before the key that ends it arrives, and marks that key only by this code. */
const IME_KEY_CODE = 229

type Session = Trigger & { field: HTMLTextAreaElement; active: number; dismissed: boolean }

export type OpenCompletion = Session & {
  id: string
  suggestions: Suggestion[]
  pick(suggestion: Suggestion): void
}

/** Completes `@` and `#` in a textarea. Typing opens the list; moving the caret into old text does not. */
export function useCompletion(value: string) {
  const handle = useTracker()
  const index = useWorkspace().index(handle)
  const id = useId()
  const [held, setSession] = useState<Session | null>(null)
  // The text can also change from outside, as when it is sent.
  const session = held && value.startsWith(held.sign + held.query, held.start) ? held : null
  const { sign, query = '' } = session && !session.dismissed ? session : {}

  const suggestions = useMemo(() => {
    const { summaries } = index.get()
    if (sign === '@') return suggestPeople(query, handle.tracker.members, handle.replica.actor.id, summaries)
    return sign === '#' ? suggestIssues(query, summaries) : []
  }, [sign, query, handle, index])

  function onInput({ currentTarget: field }: SyntheticEvent<HTMLTextAreaElement>) {
    const trigger = findTrigger(field.value, field.selectionEnd)
    const dismissed = session?.dismissed === true && session.start === trigger?.start
    setSession(trigger && { ...trigger, field, active: 0, dismissed })
  }

  function onSelect({ currentTarget: field }: SyntheticEvent<HTMLTextAreaElement>) {
    const caret = field.selectionEnd
    setSession((now) => (now && caret === now.start + 1 + now.query.length ? now : null))
  }

  function pick({ text }: Suggestion) {
    if (!session) return
    const { field, start } = session
    const end = start + 1 + query.length
    field.setSelectionRange(start, field.value[end] === ' ' ? end + 1 : end)
    // Nothing else edits a textarea and keeps its undo history.
    document.execCommand('insertText', false, `${text} `)
    setSession(null)
  }

  const open: OpenCompletion | null =
    session && suggestions.length > 0 ? { ...session, id, suggestions, pick } : null

  function onKeyDown(event: KeyboardEvent) {
    if (!open || event.nativeEvent.isComposing || event.keyCode === IME_KEY_CODE) return
    if (event.ctrlKey || event.metaKey || event.altKey || event.shiftKey) return
    const move = (by: number) =>
      setSession({ ...open, active: (open.active + by + suggestions.length) % suggestions.length })
    const chosen = suggestions[open.active]
    const accept = () => chosen && pick(chosen)
    const act = {
      ArrowDown: () => move(1),
      ArrowUp: () => move(-1),
      Enter: accept,
      Tab: accept,
      Escape: () => setSession({ ...open, dismissed: true }),
    }[event.key]
    if (!act) return
    event.preventDefault()
    event.stopPropagation()
    act()
  }

  return {
    open,
    fieldProps: {
      onInput,
      onSelect,
      onKeyDown,
      onBlur: () => setSession(null),
      'aria-autocomplete': 'list' as const,
      ...(open && {
        'aria-controls': id,
        'aria-activedescendant': `${id}-${open.active}`,
        // A dialog hears Esc before the field does, and stays open only for this.
        'data-mantine-stop-propagation': true,
      }),
    },
  }
}
