import { roleOf } from '#shared/model/person.ts'
import type { Queryable } from '../store/database.ts'
import { readInvitation } from '../store/invitations.ts'
import { readTracker } from '../store/streams.ts'

/** Carries the token through sign-up, also where that leaves the site for another provider. */
export const INVITATION_COOKIE = 'cairn.invitation'

export const LAPSED = 'This invitation has expired or was revoked. Ask for a new link.'

/** An invitation holds only while its maker is an owner, so nobody keeps a way back in by making one first. */
export async function findInvitation(database: Queryable, token: string) {
  const invitation = await readInvitation(database, token)
  const tracker = invitation && (await readTracker(database, invitation.trackerId))
  const isLive = tracker && !tracker.deletedAt && roleOf(tracker.members, invitation.createdBy) === 'owner'
  return isLive ? { ...invitation, tracker } : undefined
}
