import { useSession } from '#client/ui/data/session-context.ts'
import { useServer } from '#client/ui/data/use-server.ts'
import { useTracker } from '#client/ui/data/workspace-context.ts'
import { deletedSchema } from '#shared/protocol/accounts.ts'
import { createdInvitationSchema, invitationListSchema } from '#shared/protocol/invitations.ts'

/** For an owner of a tracker that the server has. */
export function useInvitations() {
  const { session } = useSession()
  const path = `/api/v1/trackers/${useTracker().tracker.id}/invitations`
  const { value, failure, refetch } = useServer(path, invitationListSchema)
  return {
    items: value?.items ?? [],
    failure,
    create: (body: object) => session.call(path, { body, schema: createdInvitationSchema }).finally(refetch),
    revoke: (id: string) =>
      session.call(`${path}/${id}`, { method: 'DELETE', schema: deletedSchema }).finally(refetch),
  }
}
