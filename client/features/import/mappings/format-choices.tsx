import { CSV_FORMATS, DATE_ORDERS, ENCODINGS } from '#shared/import/options.ts'
import { Fold } from './fold.tsx'
import type { MappingProps } from './mapping-props.ts'
import { MappingRow } from './mapping-row.tsx'

export function FormatChoices({ preview, options, onChange }: MappingProps) {
  const all: {
    option: 'format' | 'encoding' | 'dateOrder'
    name: string
    found?: string
    names: Record<string, string>
  }[] = [
    { option: 'format', name: 'Read as', found: preview.csvFormat, names: CSV_FORMATS },
    { option: 'encoding', name: 'Encoding', found: preview.encoding, names: ENCODINGS },
    { option: 'dateOrder', name: 'Date order', found: preview.dateOrder, names: DATE_ORDERS },
  ]
  // What is still a question has no value to show.
  const choices = all.flatMap(({ found, ...choice }) => {
    const isAsked = preview.questions.some(({ option }) => option === choice.option)
    const value = options[choice.option] ?? found
    return value && !isAsked ? { ...choice, value } : []
  })
  if (choices.length === 0) return null
  return (
    <Fold title="Format" summary={choices.map(({ names, value }) => names[value]).join(', ')}>
      {choices.map(({ option, name, names, value }) => (
        <MappingRow
          key={option}
          name={name}
          data={Object.entries(names).map(([value, label]) => ({ value, label }))}
          value={value}
          onChange={(chosen) => onChange({ [option]: chosen })}
        />
      ))}
    </Fold>
  )
}
