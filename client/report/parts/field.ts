import type * as z from 'zod/mini'
import { type Child, element } from './element.ts'

type Options = {
  label: string
  hint?: string
  optional?: boolean
  schema: z.ZodMiniType
  /** Said in place of the schema's own message. */
  advice?: string
}

export const labelFor = (id: string, text: string, optional?: boolean) =>
  element('label', { htmlFor: id }, text, optional && element('span', { className: 'muted' }, ' (optional)'))

export const fieldBox = (...children: Child[]) => element('div', { className: 'field' }, ...children)

/** A labelled control, checked by the schema that the server will check it with. */
export function field(control: HTMLInputElement | HTMLTextAreaElement, options: Options) {
  const { label, optional, schema, advice } = options
  let { hint } = options
  const note = element('p', { id: `${control.id}-note`, className: 'note' }, hint)
  control.setAttribute('aria-describedby', note.id)
  control.required = !optional

  function mark(problem?: string) {
    control.ariaInvalid = problem ? 'true' : null
    note.textContent = problem ?? hint ?? ''
  }
  control.addEventListener('input', () => mark())
  const value = () => control.value.trim()

  return {
    node: fieldBox(labelFor(control.id, label, optional), control, note),
    value,
    setHint(text: string) {
      hint = text
      if (!control.ariaInvalid) mark()
    },
    /** If the value will not do, says why and takes the focus. */
    check() {
      const problem = schema.safeParse(value() || (optional ? undefined : '')).error?.issues[0]?.message
      mark(problem && (advice ?? problem))
      if (problem) control.focus()
      return !problem
    },
  }
}
