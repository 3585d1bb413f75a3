import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { RevisionForm } from '#client/ui/editor/revision-form.tsx'
import { TitleField } from '#client/ui/editor/title-field.tsx'
import type { Revision } from '#client/ui/editor/use-revision.ts'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import { type Conflict, sameSlot } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { editOf } from '#shared/operations/issue/edit-issue.ts'
import { useIssueActions } from '../issue-context.ts'
import { standing } from '../slot-history.ts'
import { ConflictFrame } from './conflict-frame.tsx'
import { useOutcomes } from './use-outcomes.ts'
import { type Version, Versions } from './versions.tsx'

/** Both versions as they were when the work began, and the text that is to replace them. */
export type Combination = { conflict: Conflict; current: Version; body: string }

type Props = { issue: Issue; revision: Revision<Combination>; copy: Combination }

export function CombineForm({ issue, revision, copy }: Props) {
  const { commit } = useIssueActions()
  const savedText = useSavedText()
  const { conflict, body } = copy
  const current = standing(issue, conflict)
  const { field, commentId, value: other } = conflict
  const outcomes = useOutcomes(conflict, current.value)
  const Field = field === 'title' ? TitleField : MarkdownEditor

  function save() {
    // The text that the work began from is the base, so that what was written since is merged.
    const base = copy.current.value ?? ''
    const value = field === 'title' ? body.trim() : savedText(body, base)
    const open = issue.conflicts.find(
      (candidate) => sameSlot(candidate, conflict) && candidate.value === other,
    )
    if (open)
      return commit('conflict.resolve', {
        field,
        commentId,
        conflictId: open.operationId,
        other,
        base,
        value,
      })
    // The form shows how someone else has ended the conflict, so this is an edit and no longer a rival choice.
    if (commentId) return commit('comment.edit', { commentId, body: { base, value } })
    return commit('issue.edit', editOf(conflict, { base, value }))
  }

  return (
    <ConflictFrame conflict={conflict} current={current}>
      <Versions conflict={conflict} current={current} outcomes={outcomes} />
      <RevisionForm revision={revision} submitLabel="Use this version" onSave={save}>
        <Field
          label="Combined version"
          focused={revision.fresh}
          value={body}
          onChange={(typed) => revision.change({ body: typed })}
        />
      </RevisionForm>
    </ConflictFrame>
  )
}
