import { formatCount } from '#client/ui/format-count.ts'
import { FIELD_TYPE_NAMES } from '#client/ui/terms/kind-names.ts'
import { usePhone } from '#client/ui/use-phone.ts'
import { type ColumnMapping, PROPERTIES } from '#shared/import/options.ts'
import { Fold } from './fold.tsx'
import { MappingList } from './mapping-list.tsx'
import type { MappingProps } from './mapping-props.ts'
import { MappingRow } from './mapping-row.tsx'

const itemsOf = (names: object, suffix = '') =>
  Object.entries(names).map(([value, name]) => ({ value, label: name + suffix }))

const TARGETS = [
  { value: 'skip', label: 'Skip' },
  { group: 'Property', items: itemsOf(PROPERTIES) },
  { group: 'Custom field', items: itemsOf(FIELD_TYPE_NAMES, ' field') },
]

const targetOf = (mapping: ColumnMapping) => (mapping.to === 'field' ? (mapping.type ?? 'text') : mapping.to)
const mappingFor = (target: string) =>
  (target in FIELD_TYPE_NAMES ? { to: 'field', type: target } : { to: target }) as ColumnMapping

export function ColumnMappings({ preview: { columns, csvFormat }, options, onChange }: MappingProps) {
  const isPhone = usePhone()
  if (columns.length === 0) return null
  const chosen = new Map(Object.entries(options.columns ?? {}))
  const used = columns.filter(({ mapping }) => mapping.to !== 'skip').length
  return (
    <Fold
      title="Columns"
      summary={`${formatCount(used)} of ${formatCount(columns.length)} imported`}
      // A tool's columns are known, but a spreadsheet's are guessed.
      startsOpen={csvFormat === 'spreadsheet' && !isPhone}
    >
      <MappingList noun="column" items={columns}>
        {({ name, samples, mapping }) => (
          <MappingRow
            key={name}
            name={name}
            label={`Column ${name}`}
            detail={samples.join(' · ')}
            data={TARGETS}
            value={targetOf(chosen.get(name) ?? mapping)}
            onChange={(target) => onChange({ columns: { ...options.columns, [name]: mappingFor(target) } })}
          />
        )}
      </MappingList>
    </Fold>
  )
}
