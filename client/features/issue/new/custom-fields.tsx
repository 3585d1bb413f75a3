import { useEffect, useRef } from 'react'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { FieldInput } from '#client/ui/fields/field-input.tsx'
import type { FieldValues } from '#shared/model/custom-field.ts'
import { liveTerms } from '#shared/model/term.ts'
import { checkFields, typedIn } from './check-fields.ts'
import classes from './new-issue.module.css'

type Props = {
  values: FieldValues
  onChange(values: FieldValues): void
  /** How often the form has been turned back for them. From the first time on, they show their errors. */
  refusals: number
}

export function CustomFields({ values, onChange, refusals }: Props) {
  const { tracker } = useTracker()
  const grid = useRef<HTMLDivElement>(null)
  useEffect(() => {
    if (refusals > 0) grid.current?.querySelector<HTMLElement>('[data-wrong] :is(input, button)')?.focus()
  }, [refusals])

  const fields = liveTerms(tracker.fields)
  if (fields.length === 0) return null
  const errors = refusals > 0 ? checkFields(tracker, values).errors : {}
  return (
    <div ref={grid} className={classes.fields}>
      {fields.map((field) => (
        <div key={field.id} data-type={field.type} data-wrong={field.id in errors || undefined}>
          <FieldInput
            field={field}
            value={typedIn(tracker, values, field)}
            error={errors[field.id]}
            onChange={(value) => onChange({ ...values, [field.id]: value })}
          />
        </div>
      ))}
    </div>
  )
}
