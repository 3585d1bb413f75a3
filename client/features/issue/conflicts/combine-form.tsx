import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { RevisionForm } from '#client/ui/editor/revision-form.tsx'
import { TitleField } from '#client/ui/editor/title-field.tsx'
import type { Revision } from '#client/ui/editor/use-revision.ts'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import type { Conflict } from '#shared/model/history.ts'
import { useIssueActions } from '../issue-context.ts'
import { ConflictFrame } from './conflict-frame.tsx'
import { useOutcomes } from './use-outcomes.ts'
import { type Version, Versions } from './versions.tsx'

/** Both versions as they were when the work began, and the text that is to replace them. */
export type Combination = { conflict: Conflict; current: Version; body: string }

export function CombineForm({ revision, copy }: { revision: Revision<Combination>; copy: Combination }) {
  const { commit } = useIssueActions()
  const savedText = useSavedText()
  const { conflict, current, body } = copy
  const { field, commentId, value: other } = conflict
  const outcomes = useOutcomes(conflict, current.value)
  const Field = field === 'title' ? TitleField : MarkdownEditor

  function save() {
    const value = field === 'title' ? body.trim() : savedText(body, current.value ?? '')
    return commit('conflict.resolve', { field, commentId, other, base: current.value, value })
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
