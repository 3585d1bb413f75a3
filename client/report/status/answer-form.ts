import { v4 as uuid } from 'uuid'
import { newAnswerSchema } from '#shared/protocol/reports.ts'
import { draftedForm } from '../parts/drafted-form.ts'
import { element } from '../parts/element.ts'
import { field } from '../parts/field.ts'
import { sendingForm } from '../parts/sending-form.ts'
import { addToDraft, clearDraft } from '../storage/drafts.ts'
import { post, withdraw } from '../storage/outbox.ts'
import type { Unsent } from '../storage/shelves.ts'

export function answerForm(token: string, signal: AbortSignal) {
  const box = element('textarea', { id: 'answer', rows: 3, dir: 'auto' })
  const draft = draftedForm(token, { text: box }, signal, () => {
    node.hidden = false
  })
  const answer = field(box, { label: 'Write to the team', schema: newAnswerSchema.shape.text })

  async function send() {
    if (!answer.check()) return
    box.readOnly = true
    await post({ kind: 'answer', id: uuid(), token, text: answer.value(), at: Date.now() })
    await clearDraft(token)
    draft.fill()
    box.readOnly = false
  }

  const node = sendingForm('Send answer', send, answer.node)
  return {
    node,
    otherDrafts: draft.others,
    hasText: () => answer.value() !== '',
    /** Takes an answer that was refused back into the box. */
    async reopen({ id, text }: Unsent) {
      addToDraft(token, text)
      draft.fill()
      await withdraw(id)
      box.focus()
    },
  }
}
