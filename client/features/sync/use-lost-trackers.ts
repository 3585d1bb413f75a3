import { useQueryClient } from '@tanstack/react-query'
import type { LostTracker } from '#client/store/lost-trackers.ts'
import type { Replica } from '#client/store/replica.ts'
import { withDatabaseOf } from '#client/sync/earlier-accounts.ts'
import { startUpload } from '#client/sync/start-upload.ts'
import { useSession } from '#client/ui/data/session-context.ts'
import { useServer } from '#client/ui/data/use-server.ts'
import { useWorkspaceState } from '#client/ui/data/workspace-context.ts'
import { ACCOUNT_ROUTES, type Whereabouts, whereaboutsSchema } from '#shared/protocol/accounts.ts'

type Access = Whereabouts['access']

const routeOf = ({ id }: LostTracker) => `${ACCOUNT_ROUTES.lostTrackers}/${id}`

/** The copies on this device that no longer sync (sync rule 11). A stranded one is from an earlier account. */
export function useLostTrackers(): (LostTracker & { isStranded: boolean })[] {
  const { stranded } = useSession()
  const orphans = useWorkspaceState().trackers.filter(({ orphaned }) => orphaned)
  return [
    ...stranded.map((lost) => ({ ...lost, isStranded: true })),
    ...orphans.map(({ tracker: { id, name }, replica }) => ({
      id,
      name,
      holder: replica.actor,
      isStranded: false,
    })),
  ]
}

/** Until the server says otherwise, it is taken not to have the tracker. Undefined while it is first being asked. */
export function useAccess(lost: LostTracker): Access | undefined {
  const { value, failure } = useServer(routeOf(lost), whereaboutsSchema)
  return value?.access ?? (failure && 'absent')
}

/** What to say of a tracker that the server does have, in some form. */
export function describeFound(name: string, access: Exclude<Access, 'absent'>) {
  if (access === 'member')
    return `“${name}” is back on the server. What only this device has is being added to it.`
  if (access === 'erased') return `An owner erased “${name}” on the server. Your copy is kept.`
  return `“${name}” is on the server, but you are not a member. Ask an owner to invite you, and your work here will join it.`
}

export function useLostTrackerActions() {
  const { session, workspace } = useSession()
  const queries = useQueryClient()

  /** Runs `work` on the database that holds the copy. */
  async function withCopy<T>({ holder }: LostTracker, work: (replica: Replica) => Promise<T>): Promise<T> {
    const result = await (holder.id === workspace.home.actor.id
      ? work(workspace.home)
      : withDatabaseOf(holder, work))
    await session.joinLostTrackers()
    return result
  }

  /** Returns the tracker that it went into, unless the server has one that this account cannot join. */
  async function upload(lost: LostTracker) {
    const found = await withCopy(lost, (replica) =>
      startUpload(session.call, { replica, trackerId: lost.id }),
    )
    queries.setQueryData([routeOf(lost)], { value: found })
    if (found.access !== 'member') return undefined
    // The first sync fetches the tracker, and the second confirms what was added to it.
    for (let syncs = 0; syncs < 2; syncs++) {
      await session.get().engine?.sync()
      await session.joinLostTrackers()
    }
    return found.trackerId
  }

  return { withCopy, upload }
}
