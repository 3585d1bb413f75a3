import { handlesOf } from '#shared/model/person.ts'
import { fold } from '#shared/text/fold.ts'
import { useTracker } from '../data/workspace-context.ts'

/** `@handle`, shown as the member's name. Plain text if no member has that handle. */
export function Mention({ handle }: { handle: string }) {
  const { tracker, replica } = useTracker()
  const named = tracker.members.filter(({ id }) => handlesOf(tracker.members, id).includes(fold(handle)))
  const reader = named.find(({ id }) => id === replica.actor.id)
  const member = reader ?? named[0]
  if (!member) return `@${handle}`
  return (
    <bdi data-mention={reader ? 'reader' : 'member'} title={`@${handle}`}>
      @{member.name}
    </bdi>
  )
}
