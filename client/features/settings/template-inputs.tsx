import { Button, Group, Input, TextInput } from '@mantine/core'
import { IconTag } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { LabelChip } from '#client/ui/label-chip.tsx'
import { LabelPicker } from '#client/ui/pickers/label-picker.tsx'
import type { SetChange } from '#client/ui/pickers/picker-props.ts'
import { PriorityPicker } from '#client/ui/pickers/priority-picker.tsx'
import { PRIORITY_NAMES, PriorityIcon } from '#client/ui/priority-icon.tsx'
import type { InputsProps } from '#client/ui/terms/term-editor.ts'
import type { Template } from '#shared/model/template.ts'
import { shownTerms } from '#shared/model/term.ts'
import { currentTermId } from '#shared/operations/terms.ts'

export function TemplateInputs({ term, onChange }: InputsProps<Template>) {
  const { labels } = useTracker().tracker
  const { title = '', body, priority = 'none' } = term
  const labelIds = (term.labelIds ?? []).map((id) => currentTermId(labels, id))

  const changeLabels = ({ add = [], remove = [] }: SetChange) =>
    onChange({ labelIds: [...labelIds, ...add].filter((id) => !remove.includes(id)) })

  return (
    <>
      <TextInput
        label="Title"
        placeholder="How the issue’s title begins, if you like"
        autoComplete="off"
        dir="auto"
        value={title}
        onChange={(event) => onChange({ title: event.currentTarget.value || undefined })}
      />
      <Input.Wrapper label="Description" labelElement="div">
        <MarkdownEditor
          label="Description"
          placeholder="What happened? What did you expect?"
          minRows={5}
          value={body}
          onChange={(value) => onChange({ body: value })}
        />
      </Input.Wrapper>
      <Group gap={6}>
        <PriorityPicker
          value={priority}
          onChange={(value) => onChange({ priority: value === 'none' ? undefined : value })}
        >
          <Button variant="default" size="xs" leftSection={<PriorityIcon priority={priority} />}>
            {PRIORITY_NAMES[priority]}
          </Button>
        </PriorityPicker>
        <LabelPicker value={labelIds} onChange={changeLabels}>
          <Button variant="default" size="xs" leftSection={<IconTag size={15} />}>
            Labels
          </Button>
        </LabelPicker>
        {shownTerms(labels, labelIds).map((label) => (
          <LabelChip key={label.id} label={label} />
        ))}
      </Group>
    </>
  )
}
