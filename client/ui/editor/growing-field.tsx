import { Textarea, type TextareaProps } from '@mantine/core'
import { use, useEffect, useRef } from 'react'
import { formatCount } from '../format-count.ts'
import classes from './editor.module.css'
import { SavingContext } from './text-form.tsx'

export type FieldProps = {
  /** Its accessible name. */
  label: string
  value: string
  onChange(value: string): void
  placeholder?: string
  /** Takes the focus when it appears, with the caret at the end. */
  focused?: boolean
}

type Props = FieldProps & Omit<TextareaProps, keyof FieldProps> & { limitChars: number }

/** It takes text past its limit and says so, where `maxLength` would cut a paste short without a word. */
export function GrowingField({ label, value, onChange, focused, limitChars, ...rest }: Props) {
  const field = useRef<HTMLTextAreaElement>(null)
  useEffect(() => {
    if (!focused || !field.current) return
    field.current.focus()
    field.current.selectionStart = field.current.value.length
  }, [focused])

  const excess = value.length - limitChars
  return (
    <Textarea
      {...rest}
      ref={field}
      aria-label={label}
      data-autofocus={focused || undefined}
      variant="unstyled"
      classNames={{ input: classes.input, error: classes.excess }}
      autosize
      dir="auto"
      readOnly={use(SavingContext)}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
      error={excess > 0 && `${formatCount(excess)} over the limit of ${formatCount(limitChars, 'character')}`}
    />
  )
}
