import { Avatar } from '#client/ui/avatar.tsx'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { type PersonId, personName } from '#shared/model/person.ts'
import classes from './issue.module.css'

const useName = (id: PersonId) => personName(useTracker().tracker.members, id)

export const PersonName = ({ id }: { id: PersonId }) => <bdi className={classes.strong}>{useName(id)}</bdi>

export const PersonAvatar = ({ id, size }: { id: PersonId; size?: number }) => (
  <Avatar name={useName(id)} size={size} />
)
