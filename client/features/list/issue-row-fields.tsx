import { useTracker } from '#client/ui/data/workspace-context.ts'
import { FieldValue } from '#client/ui/fields/field-value.tsx'
import { chosenIn, type Field, type FieldValues, hasChoices } from '#shared/model/custom-field.ts'
import classes from './issue-row.module.css'

/** The list has no column headings, so each value comes with its field's name. */
export function RowFields({ fields, values }: { fields: Field[]; values: FieldValues }) {
  const { tracker } = useTracker()
  const isFilled = (field: Field) =>
    hasChoices(field) ? chosenIn(tracker, values[field.id]).length > 0 : values[field.id]
  return fields.filter(isFilled).map((field) => (
    <span key={field.id} className={classes.field} title={field.name}>
      <bdi className={classes.fieldName}>{field.name}</bdi>
      <FieldValue field={field} value={values[field.id]} />
    </span>
  ))
}
