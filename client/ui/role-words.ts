import type { Role } from '#shared/model/person.ts'

export const ROLE_WORDS: Record<Role, { name: string; one: string; can: string }> = {
  viewer: { name: 'Viewer', one: 'a viewer', can: 'Reads everything, changes nothing' },
  editor: { name: 'Editor', one: 'an editor', can: 'Writes issues and comments' },
  owner: { name: 'Owner', one: 'an owner', can: 'Also manages members and settings' },
}
