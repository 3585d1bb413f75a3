import type pg from 'pg'
import { type Actor, personName, roleOf } from '#shared/model/person.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import { ApiError } from '../http/api-error.ts'
import { readDeletedMembers } from '../store/accounts.ts'
import { type Queryable, transaction } from '../store/database.ts'
import { erasePersonalStream } from '../store/erase.ts'
import { lockStream, readMemberships } from '../store/streams.ts'
import { runAs } from '../sync/run-as.ts'

const DELETED_NAME = 'Deleted account'

/** Every tracker that an account is or was in, locked in the order of their ids so that two callers cannot deadlock. */
async function lockTrackersOf(client: Queryable, accountId: string): Promise<Tracker[]> {
  const trackers = []
  for (const { id } of await readMemberships(client, accountId)) {
    const root = (await lockStream(client, id))?.doc
    if (root?.kind === 'tracker' && !root.purged) trackers.push(root)
  }
  return trackers
}

export const renameEverywhere = (pool: pg.Pool, { id, name }: Actor) =>
  transaction(pool, async (client) => {
    for (const { id: trackerId, members } of await lockTrackersOf(client, id)) {
      if (personName(members, id) !== name)
        await runAs(client, { id, name }, { name: 'member.rename', trackerId, args: {} })
    }
  })

/**
 * Takes an account out of everything, in the caller's transaction. Trackers that it alone is in are purged. In the others
 * its work stays, without its name.
 */
export async function withdrawEverywhere(client: Queryable, accountId: string) {
  const trackers = await lockTrackersOf(client, accountId)
  const others = ({ members }: Tracker) => members.filter(({ id, role }) => role && id !== accountId)
  const stranded = trackers.filter(
    (tracker) => others(tracker).length > 0 && !others(tracker).some(({ role }) => role === 'owner'),
  )
  if (stranded.length > 0) {
    const names = new Intl.ListFormat('en').format(stranded.map(({ name }) => `“${name}”`))
    throw new ApiError(
      409,
      'last-owner',
      `You are the only owner of ${names}. Make someone else an owner first.`,
    )
  }

  const actor = { id: accountId, name: DELETED_NAME }
  for (const tracker of trackers) {
    const run = (name: 'member.rename' | 'member.leave' | 'tracker.purge') =>
      runAs(client, actor, { name, trackerId: tracker.id, args: {} })
    const isMember = roleOf(tracker.members, accountId) !== null
    const isAlone = isMember && others(tracker).length === 0
    if (isMember && !isAlone) await run('member.leave')
    await run('member.rename')
    if (isAlone) await run('tracker.purge')
  }
  await erasePersonalStream(client, accountId)
}

/**
 * Healing can bring back a list of members that still names an account which was deleted after the restore. If that
 * account is the only owner it keeps the role, since a tracker needs one.
 */
export async function withdrawDeletedMembers(pool: pg.Pool, trackerId: string) {
  for (const id of await readDeletedMembers(pool, trackerId)) {
    const withdraw = async (client: Queryable) => {
      const root = (await lockStream(client, trackerId))?.doc
      if (root?.kind !== 'tracker' || root.purged || personName(root.members, id) === DELETED_NAME) return
      const run = (name: 'member.rename' | 'member.leave') =>
        runAs(client, { id, name: DELETED_NAME }, { name, trackerId, args: {} })
      const hasOtherOwner = root.members.some((member) => member.role === 'owner' && member.id !== id)
      if (roleOf(root.members, id) && hasOtherOwner) await run('member.leave')
      await run('member.rename')
    }
    await transaction(pool, withdraw, { streamId: trackerId })
  }
}
