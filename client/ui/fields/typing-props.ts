import type { Field } from '#shared/model/custom-field.ts'

/** A number is typed as text, because a number input drops what it cannot read without a word. */
export const typingProps = ({ type }: Field) =>
  type === 'date'
    ? { type: 'date', min: '0001-01-01', max: '9999-12-31' }
    : { dir: 'auto', autoComplete: 'off' }
