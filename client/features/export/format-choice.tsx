import { NativeSelect, Radio } from '@mantine/core'
import type { ReactNode } from 'react'
import classes from './export.module.css'
import type { ExportOrder } from './export-messages.ts'

export type Choice = Pick<ExportOrder, 'format' | 'separator'>

type Props = { value: Choice; filter: string; onChange(choice: Choice): void }

const SEPARATORS = [
  { value: 'comma', label: 'Commas, and numbers as 1.5' },
  { value: 'semicolon', label: 'Semicolons, and numbers as 1,5' },
]

/** What Excel expects in the browser's language. */
export const localSeparator = () => ((1.5).toLocaleString().includes(',') ? 'semicolon' : 'comma')

export function FormatChoice({ value, filter, onChange }: Props) {
  const option = (format: Choice['format'], label: string, description: ReactNode) => (
    <Radio
      classNames={{ root: classes.option, label: classes.name, description: classes.description }}
      size="xs"
      name="format"
      {...{ label, description }}
      checked={value.format === format}
      onChange={() => onChange({ ...value, format })}
    />
  )
  const rows = filter.trim() ? (
    <>
      The issues that match <code dir="auto">{filter}</code>
    </>
  ) : (
    'Every issue'
  )

  return (
    <>
      <div role="radiogroup" aria-label="Format" className={classes.options}>
        {option(
          'archive',
          'Archive',
          'The whole tracker, to keep or to import: settings, issues, history, attachments, and your own views, follows, drafts and unsynced changes.',
        )}
        {option('csv', 'CSV for a spreadsheet', <>{rows}, a row each, without comments. Times are in UTC.</>)}
      </div>
      {value.format === 'csv' && (
        <NativeSelect
          label="Separator"
          data={SEPARATORS}
          value={value.separator}
          onChange={({ target }) => onChange({ ...value, separator: target.value as Choice['separator'] })}
        />
      )}
    </>
  )
}
