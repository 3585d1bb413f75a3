import { type Child, element } from './element.ts'

/** A form that a second tap cannot send twice. Its fields show their own errors. */
export function sendingForm(label: string, send: () => Promise<void>, ...fields: Child[]) {
  let isSending = false
  async function onsubmit(event: Event) {
    event.preventDefault()
    if (isSending) return
    isSending = true
    await send().finally(() => {
      isSending = false
    })
  }
  return element(
    'form',
    { noValidate: true, onsubmit },
    ...fields,
    element('button', { type: 'submit' }, label),
  )
}
