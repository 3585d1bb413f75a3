import { Button } from '@mantine/core'
import { IconPlus } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { LabelDot } from '#client/ui/label-chip.tsx'
import { DeletedTerms } from '#client/ui/terms/deleted-terms.tsx'
import type { TermEditor } from '#client/ui/terms/term-editor.ts'
import { TermRow } from '#client/ui/terms/term-row.tsx'
import { TermRows } from '#client/ui/terms/term-section.tsx'
import { useTermForm } from '#client/ui/terms/use-term-form.tsx'
import { freshColor } from '#shared/model/colors.ts'
import { choicesOf, type Field } from '#shared/model/custom-field.ts'
import { liveTerms } from '#shared/model/term.ts'
import { ColorInput } from './color-input.tsx'
import classes from './settings.module.css'

const editor: TermEditor<'choice'> = { kind: 'choice', exampleName: 'Major', Inputs: ColorInput }

export function FieldChoices({ field }: { field: Field }) {
  const { tracker, replica } = useTracker()
  const choices = choicesOf(tracker, field).filter(({ replacedBy }) => !replacedBy)
  const { canEdit, form, button, open } = useTermForm(editor, `new/${field.id}`)
  const add = () =>
    open({ id: replica.newId(), fieldId: field.id, name: '', color: freshColor(liveTerms(choices)) })

  return (
    <div className={classes.choices}>
      <TermRows label={`Choices of ${field.name}`}>
        {choices.map((choice) => (
          <TermRow key={choice.id} editor={editor} term={choice} icon={<LabelDot color={choice.color} />} />
        ))}
      </TermRows>
      {form && <div className={classes.newChoice}>{form}</div>}
      {canEdit && !form && (
        <Button
          ref={button}
          variant="subtle"
          color="gray"
          size="xs"
          mr="auto"
          leftSection={<IconPlus size={14} />}
          aria-label={`New choice for ${field.name}`}
          onClick={add}
        >
          New choice
        </Button>
      )}
      <DeletedTerms kind="choice" title={`Deleted choices of ${field.name}`} terms={choices} />
    </div>
  )
}
