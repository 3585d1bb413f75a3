import { button, element } from '../parts/element.ts'
import { fieldBox, labelFor } from '../parts/field.ts'
import { screenshotPreview } from '../parts/screenshot-preview.ts'
import { screenshots } from '../storage/shelves.ts'
import { shrinkPicture } from './shrink-picture.ts'

export function screenshotField(trackerId: string) {
  const input = element('input', { id: 'screenshot', type: 'file', accept: 'image/*', title: '' })
  const chooser = element('div', { className: 'chooser' }, 'Add a picture', input)
  const chosen = element('div', { className: 'chosen', hidden: true })
  const note = element('p', { className: 'note', ariaLive: 'polite' })
  let picture: string | undefined
  let ready = screenshots.all().then((kept) => show(kept.find(({ id }) => id === trackerId)?.picture))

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
      await screenshots.put({ id: trackerId, picture: shrunk })
      show(shrunk)
      say('')
    } catch {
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
    await screenshots.remove(trackerId)
  }

  input.onchange = () => choose(input.files?.[0])

  return {
    node: fieldBox(labelFor(input.id, 'Screenshot', true), chooser, chosen, note),
    choose,
    /** Waits for a picture that is still being shrunk. */
    value: () => ready.then(() => picture),
  }
}
