import { VisuallyHidden } from '@mantine/core'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { RevisionForm } from '#client/ui/editor/revision-form.tsx'
import { TitleField } from '#client/ui/editor/title-field.tsx'
import type { Revision } from '#client/ui/editor/use-revision.ts'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import { useCommitWithFiles } from './attachments/use-commit-with-files.ts'

export type IssueTexts = { title: string; body: string }

type Props = { revision: Revision<IssueTexts>; copy: IssueTexts & { base: IssueTexts } }

/** Sends only what its author changed, each with the value that they started from (fault 10). */
export function IssueForm({ revision, copy }: Props) {
  const commit = useCommitWithFiles()
  const savedText = useSavedText()
  const { base } = copy

  async function save() {
    const body = copy.body === base.body ? base.body : savedText(copy.body, base.body)
    const changes = {
      ...(copy.title !== base.title && { title: { base: base.title, value: copy.title.trim() } }),
      ...(body !== base.body && { body: { base: base.body, value: body } }),
    }
    if (changes.title || changes.body) await commit('issue.edit', changes, body, base.body)
  }

  return (
    <RevisionForm revision={revision} submitLabel="Save" onSave={save}>
      <VisuallyHidden component="h1">{base.title}</VisuallyHidden>
      <TitleField
        label="Title"
        focused={revision.fresh}
        value={copy.title}
        onChange={(title) => revision.change({ title })}
      />
      <MarkdownEditor
        label="Description"
        placeholder="Add a description…"
        minRows={8}
        takesFiles
        value={copy.body}
        onChange={(body) => revision.change({ body })}
      />
    </RevisionForm>
  )
}
