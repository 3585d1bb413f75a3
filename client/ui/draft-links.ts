import { useEffect, useEffectEvent } from 'react'
import { NavigationType, useLocation, useNavigationType } from 'react-router'

const APPEARS_WITHIN_MS = 10_000

/** The state of a navigation that leads to a draft's form. */
export const draftLinkState = (form: string) => ({ draftForm: form })

/** For a form that is shut or hidden at first: calls back with the form's name when a link to a draft is followed. */
export function useDraftLink(onFollowed: (form: string) => void) {
  const { state } = useLocation()
  // The state outlives a reload and comes back with Back, and neither should open the form again.
  const isFollowed = useNavigationType() === NavigationType.Push
  const follow = useEffectEvent(onFollowed)
  useEffect(() => {
    if (isFollowed && state?.draftForm) follow(state.draftForm)
  }, [isFollowed, state])
}

/** Scrolls to the element whose `data-draft` is this place and focuses its field, as soon as its page has drawn it. */
export function revealDraft(place: string) {
  const deadline = performance.now() + APPEARS_WITHIN_MS
  function look() {
    const form = document.querySelector(`[data-draft="${CSS.escape(place)}"]`)
    const field = form?.matches('input') ? form : form?.querySelector('textarea, input:not([type="file"])')
    if (field instanceof HTMLElement) {
      field.focus({ preventScroll: true })
      field.scrollIntoView({ block: 'center' })
    } else if (performance.now() < deadline) requestAnimationFrame(look)
  }
  requestAnimationFrame(look)
}
