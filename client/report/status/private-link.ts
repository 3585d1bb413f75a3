import { copyText } from '#client/ui/copy-text.ts'
import { reportPath } from '#shared/protocol/reports.ts'
import { button, element } from '../parts/element.ts'
import { fieldBox, labelFor } from '../parts/field.ts'

const COPIED_MS = 2000

export function privateLink(token: string) {
  const link = element('input', { id: 'link', readOnly: true, value: location.origin + reportPath(token) })
  link.onfocus = () => link.select()

  const copy = button('Copy link', async () => {
    copy.textContent = await copyText(link.value).then(
      () => 'Copied',
      () => 'Not copied',
    )
    setTimeout(() => copy.replaceChildren('Copy link'), COPIED_MS)
  })
  copy.ariaLive = 'polite'

  return fieldBox(
    labelFor(link.id, 'Your private link'),
    element('div', { className: 'link' }, link, copy),
    element('p', { className: 'note' }, 'Keep it to come back here. Anyone who has it can read and answer.'),
  )
}
