import { Text } from '@mantine/core'
import { formatCount } from '#client/ui/format-count.ts'
import { type Actor, LOCAL_PERSON, type Member } from '#shared/model/person.ts'
import { Fold } from './fold.tsx'
import { MappingList } from './mapping-list.tsx'
import type { MappingProps } from './mapping-props.ts'
import { MappingRow } from './mapping-row.tsx'

type Props = MappingProps & { members: Member[]; me: Actor }

export function PeopleMappings({ preview: { people }, options, onChange, members, me }: Props) {
  if (people.length === 0) return null
  const chosen = new Map(Object.entries(options.people ?? {}))
  const matched = people.filter(({ memberId }) => memberId).length
  const data = [
    { value: '', label: 'Keep as a name' },
    { value: me.id, label: me.id === LOCAL_PERSON.id ? 'Me' : `${me.name} (me)` },
    ...members
      .filter(({ id, role }) => role && id !== me.id)
      .map(({ id, name }) => ({ value: id, label: name })),
  ]
  return (
    <Fold title="People" summary={`${formatCount(people.length, 'name')}, ${formatCount(matched)} matched`}>
      <Text size="xs" c="dimmed">
        A name that you match to a member shows as that member on its issues and comments.
      </Text>
      <MappingList noun="person" items={people}>
        {({ name, count, memberId }) => (
          <MappingRow
            key={name}
            name={name}
            label={`Person ${name}`}
            detail={`Named ${count === 1 ? 'once' : formatCount(count, 'time')}`}
            data={data}
            value={(chosen.has(name) ? chosen.get(name) : memberId) ?? ''}
            onChange={(id) => onChange({ people: { ...options.people, [name]: id || null } })}
          />
        )}
      </MappingList>
    </Fold>
  )
}
