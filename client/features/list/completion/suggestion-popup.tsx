import { useId, useLayoutEffect, useMemo } from 'react'
import caretCoordinates from 'textarea-caret'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import type { Completion, Suggestion } from '#shared/query/suggest.ts'
import { valueIcon } from '../value-icon.tsx'
import classes from './completion.module.css'

type Props = {
  input: HTMLInputElement
  completion: Completion
  active: number
  onPick(picked: Suggestion): void
}

const reveal = (option: HTMLElement | null) => option?.scrollIntoView({ block: 'nearest' })

/** Opens under the word. The focus stays in the box, which points at the active option. */
export function SuggestionPopup({
  input,
  completion: { start, qualifier, suggestions },
  active,
  onPick,
}: Props) {
  const handle = useTracker()
  const id = useId()
  const left = useMemo(
    () => input.offsetLeft + caretCoordinates(input, start).left - input.scrollLeft,
    [input, start],
  )

  useLayoutEffect(() => {
    input.setAttribute('aria-controls', id)
    input.setAttribute('aria-activedescendant', `${id}-${active}`)
    return () => {
      input.removeAttribute('aria-controls')
      input.removeAttribute('aria-activedescendant')
    }
  }, [input, id, active])

  return (
    <div className={classes.popup} style={{ '--word-left': `${left}px` }}>
      <p className={classes.meaning} dir="auto">
        {qualifier?.meaning ?? 'A minus in front, as in -label:, leaves the matches out'}
      </p>
      <div id={id} className={classes.options} role="listbox" aria-label="Suggestions" tabIndex={0}>
        {suggestions.map((suggestion, index) => {
          const icon = qualifier && valueIcon(qualifier.name, suggestion.value, handle)
          return (
            <button
              key={suggestion.value}
              ref={index === active ? reveal : undefined}
              id={`${id}-${index}`}
              type="button"
              role="option"
              tabIndex={-1}
              className={classes.option}
              aria-selected={index === active}
              onClick={() => onPick(suggestion)}
            >
              {icon}
              <bdi className={classes.value}>{suggestion.value}</bdi>
              <bdi className={classes.detail}>{suggestion.detail}</bdi>
            </button>
          )
        })}
      </div>
    </div>
  )
}
