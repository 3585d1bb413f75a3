import { button, element } from '../parts/element.ts'
import { fieldBox, labelFor } from '../parts/field.ts'
import { screenshotPreview } from '../parts/screenshot-preview.ts'
import { readScreenshot, setScreenshot } from '../storage/drafts.ts'
import { shrinkPicture } from './shrink-picture.ts'

export function screenshotField(trackerId: string) {
  const input = element('input', { id: 'screenshot', type: 'file', accept: 'image/*', title: '' })
  const chooser = element('div', { className: 'chooser' }, 'Add a picture', input)
  const chosen = element('div', { className: 'chosen', hidden: true })
  const note = element('p', { className: 'note', ariaLive: 'polite' })
  let picture: string | undefined
  let ready = Promise.resolve()
  let failures = 0

  /** Shows the picture of the draft. */
  function reload() {
    ready = ready.then(() => readScreenshot(trackerId)).then(show)
  }

  function show(base64: string | undefined) {
    picture = base64
    chooser.hidden = Boolean(base64)
    chosen.hidden = !base64
    if (base64) chosen.replaceChildren(screenshotPreview(base64), button('Remove picture', remove))
  }

  function say(text: string, isError = false) {
    note.textContent = text
    note.classList.toggle('error', isError)
  }

  async function take(file: File) {
    say('Getting the picture ready…')
    try {
      const shrunk = await shrinkPicture(file)
      await setScreenshot(trackerId, shrunk)
      show(shrunk)
      say('')
    } catch {
      failures++
      say(`“${file.name}” is not a picture that this browser can read. Try a PNG or JPEG.`, true)
    }
  }

  function choose(file: File | undefined) {
    if (file) ready = ready.then(() => take(file))
    input.value = ''
  }

  async function remove() {
    show(undefined)
    input.focus()
    await setScreenshot(trackerId, undefined)
  }

  /** Waits for a picture that is being shrunk, and for any that is chosen meanwhile. False if one cannot be read. */
  async function waitForPicture() {
    const failuresBefore = failures
    for (let awaited: unknown; awaited !== ready; ) {
      awaited = ready
      await awaited
    }
    return failures === failuresBefore
  }

  input.onchange = () => choose(input.files?.[0])
  reload()

  return {
    node: fieldBox(labelFor(input.id, 'Screenshot', true), chooser, chosen, note),
    choose,
    reload,
    waitForPicture,
    value: () => picture,
  }
}
