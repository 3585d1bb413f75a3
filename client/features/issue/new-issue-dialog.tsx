import { Button, Modal } from '@mantine/core'
import { useState } from 'react'
import { createIssue } from '#client/store/create.ts'
import { describeFiles } from '#client/store/files/stored-files.ts'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { TextForm } from '#client/ui/editor/text-form.tsx'
import { TitleField } from '#client/ui/editor/title-field.tsx'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import type { SetChange } from '#client/ui/pickers/picker-props.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { usePhone } from '#client/ui/use-phone.ts'
import { fileIdsIn } from '#shared/files/file-links.ts'
import { changeSet } from '#shared/operations/issue/change-set.ts'
import { checkFields } from './new/check-fields.ts'
import { CustomFields } from './new/custom-fields.tsx'
import { emptyDraft, type NewIssueDraft } from './new/new-issue-draft.ts'
import { SimilarIssues } from './new/similar-issues.tsx'
import { TemplatePicker } from './new/template-picker.tsx'
import { Properties } from './properties/properties.tsx'

const changed = (set: string[], { add = [], remove = [] }: SetChange) =>
  changeSet(set, add, remove)?.items ?? set

/** Closing it keeps the draft, which is there when it opens again. */
export function NewIssueDialog({ opened, onClose }: { opened: boolean; onClose(): void }) {
  const handle = useTracker()
  const { replica, tracker } = handle
  const draft = useDraft<NewIssueDraft>(handle, 'new-issue')
  const savedText = useSavedText()
  const [refusals, setRefusals] = useState(0)
  const isPhone = usePhone()

  const values = { ...emptyDraft(tracker), ...draft.value }
  const change = (changes: Partial<NewIssueDraft>) => draft.set({ ...values, ...changes })

  async function create() {
    const { fields, templateId, title, body, ...properties } = values
    const checked = checkFields(tracker, fields)
    if (Object.keys(checked.errors).length > 0) return setRefusals(refusals + 1)
    const attachments = await describeFiles(replica, tracker.id, fileIdsIn(body))
    await createIssue(replica, tracker.id, {
      ...properties,
      title: title.trim(),
      body: savedText(body),
      ...(Object.keys(checked.values).length > 0 && { fields: checked.values }),
      ...(attachments.length > 0 && { attachments }),
    })
    draft.finish()
    onClose()
  }

  function discard() {
    draft.set(null)
    onClose()
    showUndo('Draft discarded', () => draft.store.restore(values))
  }

  return (
    <Modal opened={opened && draft.value !== undefined} onClose={onClose} title="New issue" size={760}>
      <TextForm
        draft={draft}
        submitLabel="Create issue"
        onSubmit={create}
        actions={
          draft.value && (
            <Button variant="default" onClick={discard}>
              Discard draft
            </Button>
          )
        }
      >
        <TemplatePicker draft={values} onChange={draft.set} />
        <TitleField
          label="Title"
          placeholder="Issue title"
          focused
          value={values.title}
          onChange={(title) => change({ title })}
        />
        {isPhone && <SimilarIssues title={values.title} onOpen={onClose} inForm />}
        <MarkdownEditor
          label="Description"
          placeholder="What happened, or what should be done?"
          minRows={6}
          takesFiles
          value={values.body}
          onChange={(body) => change({ body })}
        />
        <Properties
          look="chips"
          values={values}
          onChange={{
            statusId: (statusId) => change({ statusId }),
            priority: (priority) => change({ priority }),
            milestoneId: (milestoneId) => change({ milestoneId }),
            dueOn: (dueOn) => change({ dueOn }),
            labelIds: (labels) => change({ labelIds: changed(values.labelIds, labels) }),
            assignees: (people) => change({ assignees: changed(values.assignees, people) }),
          }}
        />
        <CustomFields values={values.fields} onChange={(fields) => change({ fields })} refusals={refusals} />
      </TextForm>
      {!isPhone && <SimilarIssues title={values.title} onOpen={onClose} />}
    </Modal>
  )
}
