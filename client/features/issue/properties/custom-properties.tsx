import { Checkbox } from '@mantine/core'
import { IconForms } from '@tabler/icons-react'
import { useCommands } from '#client/ui/commands.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { ChoicePicker } from '#client/ui/fields/choice-picker.tsx'
import { type Field, hasChoices } from '#shared/model/custom-field.ts'
import type { Issue } from '#shared/model/issue.ts'
import { liveTerms } from '#shared/model/term.ts'
import { useIssueActions } from '../issue-context.ts'
import { CustomValue } from './custom-value.tsx'
import classes from './properties.module.css'
import { Property } from './property.tsx'
import { PropertyRow } from './property-row.tsx'
import { TypedProperty } from './typed-property.tsx'

type Props = { field: Field; value: string | null }

export function CustomProperties({ issue }: { issue: Issue }) {
  return liveTerms(useTracker().tracker.fields).map((field) => {
    const Row = hasChoices(field) ? ChoiceProperty : field.type === 'checkbox' ? TickProperty : TypedProperty
    return <Row key={field.id} field={field} value={issue.fields?.[field.id] ?? null} />
  })
}

function useChange({ field, value: base }: Props) {
  const { mayEdit, attempt } = useIssueActions()
  const change = (value: string | null) =>
    value !== base && attempt('issue.edit', { fields: { [field.id]: { base, value } } })
  return mayEdit ? change : undefined
}

function ChoiceProperty({ field, value }: Props) {
  const onChange = useChange({ field, value })
  return (
    <Property
      name={field.name}
      picker={ChoicePicker}
      pickerProps={{ field }}
      command={{ icon: <IconForms /> }}
      value={value}
      onChange={onChange}
    >
      <CustomValue field={field} value={value} />
    </Property>
  )
}

function TickProperty({ field, value }: Props) {
  const change = useChange({ field, value })
  const toggle = () => change?.(value ? null : 'true')
  useCommands(
    change && { title: `${value ? 'Untick' : 'Tick'} “${field.name}”`, icon: <IconForms />, run: toggle },
  )
  return (
    <PropertyRow name={field.name}>
      {change ? (
        // biome-ignore lint/a11y/noLabelWithoutControl: Mantine's checkbox holds the input.
        <label className={classes.value}>
          <span className={value ? classes.item : classes.none}>
            <Checkbox
              size="xs"
              radius="sm"
              classNames={{ input: classes.tick }}
              aria-label={field.name}
              checked={Boolean(value)}
              onChange={toggle}
            />
            {value ? 'Yes' : 'No'}
          </span>
        </label>
      ) : (
        <div className={classes.value}>
          <CustomValue field={field} value={value} />
        </div>
      )}
    </PropertyRow>
  )
}
