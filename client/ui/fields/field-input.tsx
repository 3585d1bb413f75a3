import { Checkbox, Combobox, Input, TextInput } from '@mantine/core'
import { useId } from 'react'
import { chosenIn, type Field, hasChoices } from '#shared/model/custom-field.ts'
import { useTracker } from '../data/workspace-context.ts'
import { ChoicePicker } from './choice-picker.tsx'
import classes from './field-input.module.css'
import { FieldValue } from './field-value.tsx'
import { typingProps } from './typing-props.ts'

type Props = {
  field: Field
  value: string | null | undefined
  /** Gives text as it was typed, and an empty string for no value. `fieldValue` checks it. */
  onChange(value: string): void
  error?: string
}

/** A labelled form control for a custom field. A required one is marked, and the form does the insisting. */
export function FieldInput(props: Props) {
  const { field, value, onChange, error } = props
  if (hasChoices(field)) return <ChoiceInput {...props} />
  if (field.type === 'checkbox') {
    return (
      <Checkbox
        className={classes.checkbox}
        label={
          <Input.Label component="span" m={0}>
            <bdi>{field.name}</bdi>
          </Input.Label>
        }
        error={error}
        checked={value === 'true'}
        onChange={(event) => onChange(event.currentTarget.checked ? 'true' : '')}
      />
    )
  }
  return (
    <TextInput
      {...typingProps(field)}
      label={<bdi>{field.name}</bdi>}
      withAsterisk={field.required}
      aria-required={field.required}
      error={error}
      value={value ?? ''}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  )
}

function ChoiceInput({ field, value = null, onChange, error }: Props) {
  const id = useId()
  const isEmpty = chosenIn(useTracker().tracker, value).length === 0
  return (
    <Input.Wrapper id={id} label={<bdi>{field.name}</bdi>} withAsterisk={field.required} error={error}>
      <ChoicePicker field={field} value={value} onChange={(chosen) => onChange(chosen ?? '')}>
        <Input
          component="button"
          type="button"
          id={id}
          pointer
          multiline
          error={Boolean(error)}
          withAria={false}
          aria-describedby={`${id}-chosen ${id}-error`}
          classNames={{ input: classes.button }}
          rightSection={<Combobox.Chevron />}
          rightSectionPointerEvents="none"
        >
          <span id={`${id}-chosen`} className={classes.chosen}>
            {isEmpty ? (
              <Input.Placeholder>Choose…</Input.Placeholder>
            ) : (
              <FieldValue field={field} value={value} />
            )}
          </span>
        </Input>
      </ChoicePicker>
    </Input.Wrapper>
  )
}
