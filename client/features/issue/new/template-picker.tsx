import { Button } from '@mantine/core'
import { IconChevronDown, IconTemplate, IconTemplateOff } from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { Picker } from '#client/ui/pickers/picker.tsx'
import { byName } from '#client/ui/pickers/picker-props.ts'
import { liveTerms, shownTerms } from '#shared/model/term.ts'
import { applyTemplate } from './apply-template.ts'
import classes from './new-issue.module.css'
import type { NewIssueDraft } from './new-issue-draft.ts'

const NONE = { id: 'none', name: 'No template', icon: <IconTemplateOff size={15} /> }

export function TemplatePicker({
  draft,
  onChange,
}: {
  draft: NewIssueDraft
  onChange(draft: NewIssueDraft): void
}) {
  const { tracker } = useTracker()
  const templates = liveTerms(tracker.templates).sort(byName)
  const [current] = shownTerms(tracker.templates, [draft.templateId])
  if (templates.length === 0) return null

  const choices = () => [
    ...templates.map(({ id, name }) => ({ id, name, icon: <IconTemplate size={15} /> })),
    ...(current ? [NONE] : []),
  ]
  function pick(id: string) {
    if (id !== current?.id)
      onChange(
        applyTemplate(
          draft,
          current,
          templates.find((template) => template.id === id),
        ),
      )
  }

  return (
    <Picker name="Template" choices={choices} picked={current ? [current.id] : []} onPick={pick}>
      <Button
        variant="default"
        size="xs"
        className={classes.template}
        leftSection={<IconTemplate size={14} />}
        rightSection={<IconChevronDown size={13} />}
      >
        <span>
          {current ? (
            <>
              Template: <bdi>{current.name}</bdi>
            </>
          ) : (
            'Use a template'
          )}
        </span>
      </Button>
    </Picker>
  )
}
