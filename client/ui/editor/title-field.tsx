import type { KeyboardEvent } from 'react'
import { LIMITS } from '#shared/limits.ts'
import classes from './editor.module.css'
import { type FieldProps, GrowingField } from './growing-field.tsx'

function submitOnEnter(event: KeyboardEvent<HTMLTextAreaElement>) {
  if (event.key !== 'Enter' || event.nativeEvent.isComposing) return
  event.preventDefault()
  event.currentTarget.form?.requestSubmit()
}

/** One line of text, which wraps so that all of a long title can be seen. */
export function TitleField({ onChange, ...rest }: FieldProps) {
  return (
    <GrowingField
      {...rest}
      className={classes.title}
      limitChars={LIMITS.titleChars}
      maxRows={6}
      onChange={(value) => onChange(value.replaceAll('\n', ' '))}
      onKeyDown={submitOnEnter}
    />
  )
}
