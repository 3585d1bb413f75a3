import { formatCount } from '#client/ui/format-count.ts'
import { CATEGORY_NAMES } from '#client/ui/terms/kind-names.ts'
import type { ImportStatus } from '#shared/import/neutral.ts'
import type { StatusMapping } from '#shared/import/options.ts'
import { LIMITS } from '#shared/limits.ts'
import { findTermByName, liveTerms } from '#shared/model/term.ts'
import { STATUS_CATEGORIES, type Status } from '#shared/model/tracker.ts'
import { Fold } from './fold.tsx'
import { MappingList } from './mapping-list.tsx'
import type { MappingProps } from './mapping-props.ts'
import { MappingRow } from './mapping-row.tsx'

const SUFFIX = ' (imported)'

const keyOf = ({ name, category }: StatusMapping) => JSON.stringify({ name, category })

/** A status whose name the tracker already has would be taken for that one. */
function newNameFor({ name, mapping }: ImportStatus, present: Status[]) {
  if (!findTermByName(present, mapping.name)) return mapping.name
  const short = name.slice(0, LIMITS.nameChars - SUFFIX.length)
  return findTermByName(present, short) ? short + SUFFIX : short
}

export function StatusMappings({
  preview: { statuses },
  options,
  onChange,
  present,
}: MappingProps & { present: Status[] }) {
  if (statuses.length === 0) return null
  const chosen = new Map(Object.entries(options.statuses ?? {}))
  const added = statuses.filter(({ mapping }) => !findTermByName(present, mapping.name)).length
  const existing = new Map(liveTerms(present).map((status) => [keyOf(status), status.name]))

  function rowFor(status: ImportStatus) {
    const name = newNameFor(status, present)
    const fresh = STATUS_CATEGORIES.map((category) => ({
      value: keyOf({ name, category }),
      label: `New: ${CATEGORY_NAMES[category].toLowerCase()}`,
    }))
    const wanted = chosen.get(status.name) ?? status.mapping
    return (
      <MappingRow
        key={status.name}
        name={status.name}
        label={`Status ${status.name}`}
        detail={formatCount(status.count, 'issue')}
        data={[
          { group: 'In the tracker', items: Array.from(existing, ([value, label]) => ({ value, label })) },
          { group: `Add “${name}”`, items: fresh.filter(({ value }) => !existing.has(value)) },
        ]}
        value={keyOf(findTermByName(present, wanted.name) ?? wanted)}
        onChange={(key) => onChange({ statuses: { ...options.statuses, [status.name]: JSON.parse(key) } })}
      />
    )
  }

  return (
    <Fold title="Statuses" summary={`${formatCount(statuses.length)} found, ${formatCount(added)} new`}>
      <MappingList noun="status" items={statuses}>
        {rowFor}
      </MappingList>
    </Fold>
  )
}
