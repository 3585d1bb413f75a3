import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import { fold } from '../text/fold.ts'

const NAME_ONLY = 'name:'

export const personIdSchema = z
  .string()
  .check(z.minLength(1), z.maxLength(NAME_ONLY.length + LIMITS.nameChars))

/** An account's id, the local person's, or `name:` and a name for someone who has no account. */
export type PersonId = string

export type Actor = { id: PersonId; name: string }

/** Whoever uses a tracker that lives on one device only. Becomes the account when that tracker is synced. */
export const LOCAL_PERSON: Actor = { id: '00000000-0000-4000-8000-000000000000', name: 'You' }

export const ROLES = ['viewer', 'editor', 'owner'] as const
export type Role = (typeof ROLES)[number]

/** A former member stays, with no role, so that their name still shows on their work. */
export type Member = Actor & { role: Role | null; formerNames?: string[] }

export const namedPerson = (name: string): PersonId => NAME_ONLY + name
export const isNameOnly = (person: PersonId) => person.startsWith(NAME_ONLY)

export function personName(members: readonly Member[], person: PersonId): string {
  if (isNameOnly(person)) return person.slice(NAME_ONLY.length)
  return members.find((member) => member.id === person)?.name ?? 'Someone'
}

export const roleOf = (members: readonly Member[], person: PersonId): Role | null =>
  members.find((member) => member.id === person)?.role ?? null

/** A member's role, `former` for one who has left or was removed, and null for anyone else. */
export type Standing = Role | 'former' | null

export function standingOf(members: readonly Member[], person: PersonId): Standing {
  const member = members.find(({ id }) => id === person)
  return member ? (member.role ?? 'former') : null
}

export const hasRole = (role: Role | null, needed: Role) =>
  role !== null && ROLES.indexOf(role) >= ROLES.indexOf(needed)

/** What follows `@` to mention someone, folded: "Ada O'Neil" is `@adaoneil`. */
export const handleOf = (name: string) =>
  fold(name)
    .replace(/[^\p{L}\p{M}\p{N}_.-]/gu, '')
    .slice(0, 62)
    .replace(/^[_.-]+|[_.-]+$/g, '')

/** A member's handle, then those of their former names that nobody has taken since. Earlier mentions hold those. */
export function handlesOf(members: readonly Member[], person: PersonId): string[] {
  const former = members.find(({ id }) => id === person)?.formerNames?.map(handleOf) ?? []
  const isFree = (handle: string) => !members.some(({ name }) => handleOf(name) === handle)
  return [handleOf(personName(members, person)), ...former.filter(isFree)]
}
