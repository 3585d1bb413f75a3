import { DAY_MS } from '#shared/model/day.ts'
import type { Conflict } from '#shared/model/history.ts'
import type { Issue } from '#shared/model/issue.ts'
import { type Notice, type Row, serverCopy } from './database.ts'
import type { Replica } from './replica.ts'

/** Someone who changed an issue this recently is told when it goes to the trash, as a move's original does. */
const RECENT_MS = 7 * DAY_MS

export const readNotices = ({ db }: Replica) => db.notices.toArray()

export const dismissNotice = (replica: Replica, id: string) =>
  replica.write(() => replica.db.notices.delete(id))

export const raiseNotice = (replica: Replica, notice: Notice) =>
  replica.write(() => replica.db.notices.put(notice))

/** Says that a tracker has left this device, in place of all earlier notices about it. Their drafts carry over. */
export async function noticeLoss(
  { db }: Replica,
  notice: Omit<Notice, 'id'> & { texts: string[] },
  isNews: boolean,
) {
  const earlier = db.notices.filter(({ trackerId }) => trackerId === notice.trackerId)
  const texts = [...(await earlier.toArray()).flatMap(({ texts = [] }) => texts), ...notice.texts]
  await earlier.delete()
  if (isNews || texts.length > 0) await db.notices.put({ ...notice, id: `gone/${notice.trackerId}`, texts })
}

/** Tells the user what a pull did to their work, and takes back what is no longer so. */
export async function updateNotices(replica: Replica, changes: { before?: Row; after?: Row }[]) {
  const raised: Notice[] = []
  const ended: string[] = []

  for (const { before, after } of changes) {
    if (after?.doc.kind === 'tracker' && !before) {
      const gone = await replica.db.notices.get(`gone/${after.id}`)
      if (gone && !gone.texts?.length) ended.push(gone.id)
    }
    if (after?.doc.kind !== 'issue') continue
    const { id: issueId, title: subject, deletedAt, purged } = after.doc
    const was = before?.doc as Issue | undefined
    const notice = (type: Notice['type']) => ({
      id: `${type}/${issueId}`,
      type,
      trackerId: after.streamId,
      issueId,
      subject,
    })

    const [earlier = [], own = []] = [before, after].map((row) =>
      (serverCopy(row) as Issue | null)?.conflicts.filter(({ by }) => by === replica.actor.id),
    )
    // Someone else may have ended the author's conflict in a way that the author's own choice now disputes.
    const isNewDispute = ({ disputed, operationId }: Conflict) =>
      disputed && !earlier.some((known) => known.operationId === operationId)
    if (own.length > earlier.length || own.some(isNewDispute)) raised.push(notice('conflict'))
    else if (own.length === 0 && earlier.length > 0) ended.push(notice('conflict').id)

    const isInvolved = before?.syncedAt === null || replica.now() - (before?.editedAt ?? 0) < RECENT_MS
    if (was && !was.deletedAt && deletedAt && !purged && isInvolved) raised.push(notice('trashed'))
    // The server's copy counts too, since a restore made here shows in `was` before it is confirmed.
    else if ((was?.deletedAt || (serverCopy(before) as Issue | null)?.deletedAt) && (!deletedAt || purged))
      ended.push(notice('trashed').id)
  }
  await replica.db.notices.bulkDelete(ended)
  await replica.db.notices.bulkPut(raised)
}
