import type { FormDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { GrowingField } from '#client/ui/editor/growing-field.tsx'
import { TextForm } from '#client/ui/editor/text-form.tsx'
import { LIMITS } from '#shared/limits.ts'
import { useIssueActions } from '../../issue-context.ts'
import classes from './report.module.css'

type Props = { draft: FormDraft<{ body: string }>; focused: boolean; onSent(): void }

export function ReplyForm({ draft, focused, onSent }: Props) {
  const { replica } = useTracker()
  const { commit } = useIssueActions()
  const body = draft.value?.body ?? ''

  async function send() {
    await commit('comment.reply', { commentId: replica.newId(), body })
    draft.finish()
    onSent()
  }

  return (
    <TextForm draft={draft} submitLabel="Send to reporter" onSubmit={send} disabled={!body.trim()}>
      <div className={classes.reply}>
        <p>This leaves the team: the reporter will read it, as plain text and with your name.</p>
        <GrowingField
          label="Reply to the reporter"
          placeholder="Write to the reporter…"
          limitChars={LIMITS.textChars}
          minRows={3}
          maxRows={24}
          focused={focused}
          value={body}
          onChange={(typed) => draft.set(typed ? { body: typed } : null)}
        />
      </div>
    </TextForm>
  )
}
