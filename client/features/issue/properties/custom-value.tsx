import {
  IconAlignLeft,
  IconCalendar,
  IconCircleDot,
  IconHash,
  IconListCheck,
  IconSquare,
} from '@tabler/icons-react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { FieldValue } from '#client/ui/fields/field-value.tsx'
import { chosenIn, type Field, hasChoices } from '#shared/model/custom-field.ts'
import classes from './properties.module.css'

const ICONS = {
  text: IconAlignLeft,
  number: IconHash,
  date: IconCalendar,
  checkbox: IconSquare,
  choice: IconCircleDot,
  choices: IconListCheck,
}

export function CustomValue({ field, value }: { field: Field; value: string | null }) {
  const { tracker } = useTracker()
  const Icon = ICONS[field.type]
  if (hasChoices(field) && chosenIn(tracker, value).length > 0)
    return <FieldValue field={field} value={value} />
  if (hasChoices(field) || !value) {
    return (
      <span className={classes.none}>
        <Icon size={16} />
        {field.type === 'checkbox' ? 'No' : 'Empty'}
      </span>
    )
  }
  return (
    <span className={classes.item} data-wraps>
      {field.type !== 'checkbox' && <Icon size={16} />}
      <FieldValue field={field} value={value} />
    </span>
  )
}
