import { useTracker } from '#client/ui/data/workspace-context.ts'
import { type FieldProps, GrowingField } from '#client/ui/editor/growing-field.tsx'
import { TextForm } from '#client/ui/editor/text-form.tsx'
import { LIMITS } from '#shared/limits.ts'
import { useIssueActions } from '../../issue-context.ts'
import classes from './report.module.css'

type Props = Pick<FieldProps, 'focused' | 'onChange'> & { body: string; onSent(): void }

export function ReplyForm({ body, focused, onChange, onSent }: Props) {
  const { replica } = useTracker()
  const { commit } = useIssueActions()

  async function send() {
    await commit('comment.reply', { commentId: replica.newId(), body })
    onChange('')
    onSent()
  }

  return (
    <TextForm submitLabel="Send to reporter" onSubmit={send} disabled={!body.trim()}>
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
          onChange={onChange}
        />
      </div>
    </TextForm>
  )
}
