import { IconSquareCheck } from '@tabler/icons-react'
import { chosenIn, type Field, hasChoices } from '#shared/model/custom-field.ts'
import { useTracker } from '../data/workspace-context.ts'
import { formatDay } from '../format-day.ts'
import { LabelChip } from '../label-chip.tsx'
import classes from './field-value.module.css'

const numbers = new Intl.NumberFormat(undefined, { maximumSignificantDigits: 21 })

type Props = { field: Field; value: string | null | undefined }

/** A custom field's value on one line, or nothing if it has none. Choices are chips for the parent to lay out. */
export function FieldValue({ field, value }: Props) {
  const { tracker } = useTracker()
  if (!value) return null
  if (hasChoices(field)) {
    return chosenIn(tracker, value).map((choice) => <LabelChip key={choice.id} label={choice} />)
  }
  if (field.type === 'checkbox') {
    return <IconSquareCheck className={classes.ticked} size={16} role="img" aria-label="Yes" />
  }
  const text = spell(field, value)
  return (
    <bdi className={classes.text} title={text}>
      {text}
    </bdi>
  )
}

function spell({ type }: Field, value: string) {
  if (type === 'number' && Number.isFinite(Number(value))) return numbers.format(Number(value))
  if (type === 'date' && Number.isFinite(Date.parse(value))) return formatDay(value)
  return value
}
