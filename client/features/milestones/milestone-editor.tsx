import { Button, Input } from '@mantine/core'
import { IconCalendar } from '@tabler/icons-react'
import { MarkdownEditor } from '#client/ui/editor/markdown-editor.tsx'
import { formatDay } from '#client/ui/format-day.ts'
import { DueDatePicker } from '#client/ui/pickers/due-date-picker.tsx'
import type { InputsProps, TermEditor } from '#client/ui/terms/term-editor.ts'
import { dayAt } from '#shared/model/day.ts'
import type { Milestone } from '#shared/model/tracker.ts'

export const milestoneEditor: TermEditor<'milestone'> = {
  kind: 'milestone',
  exampleName: 'Version 1.0',
  Inputs: MilestoneInputs,
}

function MilestoneInputs({ term, onChange }: InputsProps<Milestone>) {
  const day = term.dueAt === undefined ? null : dayAt(term.dueAt)
  return (
    <>
      <Input.Wrapper label="Description" labelElement="div">
        <MarkdownEditor
          label="Description"
          placeholder="What is it for?"
          minRows={2}
          value={term.description ?? ''}
          onChange={(value) => onChange({ description: value || undefined })}
        />
      </Input.Wrapper>
      <DueDatePicker
        value={day}
        onChange={(picked) => onChange({ dueAt: picked ? Date.parse(picked) : undefined })}
      >
        <Button variant="default" size="xs" mr="auto" leftSection={<IconCalendar size={15} />}>
          {day ? `Due ${formatDay(day)}` : 'Set a due date'}
        </Button>
      </DueDatePicker>
    </>
  )
}
