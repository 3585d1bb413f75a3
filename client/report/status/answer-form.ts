import { v4 as uuid } from 'uuid'
import { newAnswerSchema } from '#shared/protocol/reports.ts'
import { element } from '../parts/element.ts'
import { field } from '../parts/field.ts'
import { sendingForm } from '../parts/sending-form.ts'
import { addToDraft, drafted, writeDraft } from '../storage/drafts.ts'
import { post, withdraw } from '../storage/outbox.ts'
import type { Unsent } from '../storage/shelves.ts'

export function answerForm(token: string) {
  const draft = `${token}/answer`
  const box = drafted(draft, element('textarea', { id: 'answer', rows: 3, dir: 'auto' }))
  const answer = field(box, { label: 'Write to the team', schema: newAnswerSchema.shape.text })

  async function send() {
    if (!answer.check()) return
    box.readOnly = true
    await post({ kind: 'answer', id: uuid(), token, text: answer.value(), at: Date.now() })
    writeDraft(draft, '')
    box.value = ''
    box.readOnly = false
  }

  return {
    node: sendingForm('Send answer', send, answer.node),
    hasText: () => answer.value() !== '',
    /** Takes an answer that was refused back into the box. */
    async reopen({ id, text }: Unsent) {
      box.value = addToDraft(draft, text)
      await withdraw(id)
      box.focus()
    },
  }
}
