import type { ReactNode } from 'react'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { TextForm } from '#client/ui/editor/text-form.tsx'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import { useCommitWithFiles } from '../attachments/use-commit-with-files.ts'
import { useIssueActions } from '../issue-context.ts'

type Props = {
  /** The reader can no longer comment here, so the form shows only if it holds text of theirs. */
  onlyDraft: boolean
  actions?: ReactNode
  placeholder?: string
}

export function CommentForm({ onlyDraft, actions, placeholder = 'Leave a comment…' }: Props) {
  const handle = useTracker()
  const { draftName } = useIssueActions()
  const commit = useCommitWithFiles()
  const draft = useDraft<{ body: string }>(handle, draftName('comment'))
  const savedText = useSavedText()
  if (draft.value === undefined || (onlyDraft && !draft.value)) return null
  const body = draft.value?.body ?? ''

  async function add() {
    await commit('comment.add', { commentId: handle.replica.newId(), body: savedText(body) }, body)
    draft.finish()
  }

  return (
    <TextForm
      draft={draft}
      submitLabel="Add comment"
      onSubmit={add}
      disabled={!body.trim()}
      actions={actions}
    >
      <MarkdownEditor
        label="Comment"
        takesFiles
        placeholder={placeholder}
        value={body}
        onChange={(typed) => draft.set(typed ? { body: typed } : null)}
      />
    </TextForm>
  )
}
