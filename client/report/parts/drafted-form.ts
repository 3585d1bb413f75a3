import { adoptDraft, bringHere, changeDraft, readDraft, readOtherDrafts } from '../storage/drafts.ts'
import { callout } from './callout.ts'
import { button, element } from './element.ts'

const EXCERPT_CHARS = 140

type Controls = Partial<Record<'text' | 'name' | 'email', HTMLInputElement | HTMLTextAreaElement>>

/**
 * Keeps a form's controls and this tab's draft in step, and offers the drafts that other tabs have of the same form.
 * `onReplaced` is called when one of those has taken the place of what the form held.
 */
export function draftedForm(form: string, controls: Controls, signal: AbortSignal, onReplaced = () => {}) {
  const parts = Object.entries(controls) as [keyof Controls, HTMLInputElement | HTMLTextAreaElement][]
  const others = element('div', { className: 'other-drafts' })

  function fill() {
    const draft = readDraft(form)
    for (const [part, control] of parts) control.value = draft[part] ?? ''
    listOthers()
  }

  function replaced() {
    fill()
    onReplaced()
  }

  function listOthers() {
    const offers = readOtherDrafts(form).flatMap(({ key, draft: { text = '', screenshotId } }) => {
      if (!text.trim() && !screenshotId) return []
      const excerpt = text.length > EXCERPT_CHARS ? `${text.slice(0, EXCERPT_CHARS)}…` : text
      const open = button('Open it here', () => {
        bringHere(form, key)
        replaced()
        controls.text?.focus()
      })
      const actions = element('div', { className: 'actions' }, open)
      return callout('plain', 'You have another unsent draft', excerpt || 'A screenshot', actions)
    })
    others.replaceChildren(...offers)
  }

  for (const [part, control] of parts)
    control.addEventListener('input', () => changeDraft(form, { [part]: control.value }))
  addEventListener('storage', listOthers, { signal })
  fill()
  adoptDraft(form).then((isAdopted) => (isAdopted ? replaced() : listOthers()))
  return { others, fill }
}
