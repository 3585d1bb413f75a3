import { VisuallyHidden } from '@mantine/core'
import { formatCount } from '#client/ui/format-count.ts'
import classes from './completion.module.css'
import { SuggestionPopup } from './suggestion-popup.tsx'
import { type CompletionProps, useFilterCompletion } from './use-filter-completion.ts'

/** A plain word may be a search, so the qualifier that it begins is offered inside the box, where it covers nothing. */
export function FilterCompletion(props: CompletionProps) {
  const { completion, isOpen, active, offer, pick, ask } = useFilterCompletion(props)
  const betweenWords = completion && !completion.qualifier && completion.start === completion.end

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the focus in the box
    <div className={classes.completion} onMouseDown={(event) => event.preventDefault()}>
      {isOpen && completion && (
        <SuggestionPopup input={props.input} completion={completion} active={active} onPick={pick} />
      )}
      {!isOpen && completion?.qualifier && (
        <bdi className={classes.aside}>{completion.qualifier.meaning}</bdi>
      )}
      {offer && (
        <button type="button" tabIndex={-1} className={classes.offer} onClick={() => pick(offer)}>
          <b>{offer.value}</b>
          <bdi className={classes.aside}>{offer.detail}</bdi>
          <kbd>Tab</kbd>
        </button>
      )}
      {betweenWords && (
        <button type="button" tabIndex={-1} className={classes.offer} onClick={ask}>
          Filters <kbd>Alt ↓</kbd>
        </button>
      )}
      <VisuallyHidden aria-live="polite">
        {isOpen &&
          completion &&
          `${completion.qualifier?.meaning ?? 'Filters'}. ${formatCount(completion.suggestions.length, 'suggestion')}.`}
        {offer && `Tab completes ${offer.value} ${offer.detail}`}
      </VisuallyHidden>
    </div>
  )
}
