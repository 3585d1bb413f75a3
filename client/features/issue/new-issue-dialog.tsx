import { Button, Modal } from '@mantine/core'
import { createIssue } from '#client/store/create.ts'
import { useDraft } from '#client/ui/data/use-draft.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { TextForm } from '#client/ui/editor/text-form.tsx'
import { TitleField } from '#client/ui/editor/title-field.tsx'
import { useSavedText } from '#client/ui/editor/use-saved-text.ts'
import type { SetChange } from '#client/ui/pickers/picker-props.ts'
import { showUndo } from '#client/ui/show-undo.tsx'
import { statusFor } from '#shared/model/tracker.ts'
import { changeSet } from '#shared/operations/issue/change-set.ts'
import type { IssueTexts } from './issue-form.tsx'
import { Properties, type PropertyValues } from './properties/properties.tsx'

type NewIssueDraft = IssueTexts & PropertyValues

const changed = (set: string[], { add = [], remove = [] }: SetChange) =>
  changeSet(set, add, remove)?.items ?? set

/** Closing it keeps the draft, which is there when it opens again. */
export function NewIssueDialog({ opened, onClose }: { opened: boolean; onClose(): void }) {
  const handle = useTracker()
  const { replica, tracker } = handle
  const [draft, setDraft] = useDraft<NewIssueDraft>(handle, 'new-issue')
  const savedText = useSavedText()

  const fields: NewIssueDraft = {
    title: '',
    body: '',
    statusId: statusFor(tracker, 'todo').id,
    priority: 'none',
    labelIds: [],
    assignees: [],
    milestoneId: null,
    dueOn: null,
    ...draft,
  }
  const change = (changes: Partial<NewIssueDraft>) => setDraft({ ...fields, ...changes })

  async function create() {
    await createIssue(replica, tracker.id, {
      ...fields,
      title: fields.title.trim(),
      body: savedText(fields.body),
    })
    setDraft(null)
    onClose()
  }

  function discard() {
    setDraft(null)
    onClose()
    showUndo('Draft discarded', () => setDraft(fields))
  }

  return (
    <Modal opened={opened && draft !== undefined} onClose={onClose} title="New issue" size={760}>
      <TextForm
        submitLabel="Create issue"
        onSubmit={create}
        actions={
          draft && (
            <Button variant="default" onClick={discard}>
              Discard draft
            </Button>
          )
        }
      >
        <TitleField
          label="Title"
          placeholder="Issue title"
          focused
          value={fields.title}
          onChange={(title) => change({ title })}
        />
        <MarkdownEditor
          label="Description"
          placeholder="What happened, or what should be done?"
          minRows={6}
          value={fields.body}
          onChange={(body) => change({ body })}
        />
        <Properties
          look="chips"
          values={fields}
          onChange={{
            statusId: (statusId) => change({ statusId }),
            priority: (priority) => change({ priority }),
            milestoneId: (milestoneId) => change({ milestoneId }),
            dueOn: (dueOn) => change({ dueOn }),
            labelIds: (labels) => change({ labelIds: changed(fields.labelIds, labels) }),
            assignees: (people) => change({ assignees: changed(fields.assignees, people) }),
          }}
        />
      </TextForm>
    </Modal>
  )
}
