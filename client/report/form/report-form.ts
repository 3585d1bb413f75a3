import { v4 as uuid } from 'uuid'
import { formPath, newReportSchema, reportPath } from '#shared/protocol/reports.ts'
import { draftedForm } from '../parts/drafted-form.ts'
import { element } from '../parts/element.ts'
import { field } from '../parts/field.ts'
import { go } from '../parts/navigation.ts'
import { sendingForm } from '../parts/sending-form.ts'
import { addToDraft, changeDraft, clearDraft, setScreenshot } from '../storage/drafts.ts'
import { post, withdraw } from '../storage/outbox.ts'
import type { UnsentReport } from '../storage/shelves.ts'
import { screenshotField } from './screenshot-field.ts'

const { shape } = newReportSchema

export function reportForm(trackerId: string, signal: AbortSignal) {
  const placeholder = 'What were you trying to do, and what went wrong?'
  const controls = {
    text: element('textarea', { id: 'text', rows: 6, dir: 'auto', placeholder }),
    name: element('input', { id: 'name', autocomplete: 'name', dir: 'auto' }),
    email: element('input', { id: 'email', autocomplete: 'email', type: 'email' }),
  }
  const text = field(controls.text, { label: 'What happened?', schema: shape.text })
  const name = field(controls.name, { label: 'Your name', optional: true, schema: shape.name })
  const email = field(controls.email, {
    label: 'Your email',
    hint: 'Only used to tell you about a reply. It is not shown to the team.',
    optional: true,
    schema: shape.email,
    advice: 'That does not look like an email address. Check it, or leave it empty.',
  })
  const screenshot = screenshotField(trackerId)
  const draft = draftedForm(trackerId, controls, signal, () => {
    screenshot.reload()
    node.hidden = false
  })
  // Not rendered, and named like nothing that a browser remembers, so only a robot fills it.
  const honeypot = element('input', { name: 'topic', hidden: true, autocomplete: 'off' })

  async function send() {
    if (!(await screenshot.waitForPicture())) return
    if (![text, name, email].every(({ check }) => check())) return
    const token = uuid()
    const details = {
      screenshot: screenshot.value(),
      name: name.value() || undefined,
      email: email.value() || undefined,
      website: honeypot.value || undefined,
    }
    await post({ kind: 'report', id: token, token, trackerId, text: text.value(), at: Date.now(), details })
    await clearDraft(trackerId)
    go(reportPath(token))
  }

  const node = sendingForm('Send report', send, text.node, screenshot.node, name.node, email.node, honeypot)
  node.onpaste = ({ clipboardData }) => {
    // Copied text from an office program comes with a picture of itself.
    if (!clipboardData?.getData('text/plain')) screenshot.choose(clipboardData?.files[0])
  }
  const sayNoEmail = () =>
    email.setHint('This site sends no email at present. Replies appear at your private link.')
  return { node, otherDrafts: draft.others, sayNoEmail, hasText: () => text.value() !== '' }
}

/** Takes a report that was refused back into its form. */
export async function reopenReport({ id, trackerId, text, details }: UnsentReport) {
  addToDraft(trackerId, text)
  for (const part of ['name', 'email'] as const) {
    if (details[part]) changeDraft(trackerId, { [part]: details[part] })
  }
  if (details.screenshot) await setScreenshot(trackerId, details.screenshot)
  await withdraw(id)
  go(formPath(trackerId))
}
