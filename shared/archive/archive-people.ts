import type { ImportOptions } from '../import/options.ts'
import {
  isNameOnly,
  LOCAL_PERSON,
  type Member,
  namedPerson,
  type PersonId,
  personName,
} from '../model/person.ts'
import { sameName } from '../model/term.ts'

const only = <T>(items: T[]) => (items.length === 1 ? items[0] : undefined)

/**
 * Who each person of an archive is in the tracker that it goes into. Unless told otherwise, a member is the same
 * account, or else the one member of that name, or else a name. A device's “You” is the owner, if there is just one.
 */
export function archivePeople(former: Member[], present: Member[], options: ImportOptions) {
  const chosen = new Map(Object.entries(options.people ?? {}))
  const known = new Map<PersonId, PersonId>()

  function memberFor(id: PersonId, name: string) {
    if (chosen.has(name)) return present.find((member) => member.id === chosen.get(name))
    if (isNameOnly(id)) return undefined
    const isAlike = (member: Member) =>
      id === LOCAL_PERSON.id ? member.role === 'owner' : member.role && sameName(member.name, name)
    return present.find((member) => member.id === id) ?? only(present.filter(isAlike))
  }

  return (id: PersonId): PersonId => {
    let person = known.get(id)
    if (!person) {
      const name = personName(former, id)
      person = memberFor(id, name)?.id ?? namedPerson(name)
      known.set(id, person)
    }
    return person
  }
}
