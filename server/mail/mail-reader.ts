import { handlesOf } from '#shared/model/person.ts'
import type { LogReader } from '../jobs/log-reader.ts'
import type { LoggedChange } from '../store/log-readers.ts'
import { readTracker } from '../store/streams.ts'
import { type Letter, letterJob } from './letter.ts'

type Recipient = { accountId: string; handles: string[] }

/** Queues the email that changes call for, whichever route they came by. */
export const mailReader: LogReader = {
  name: 'mail',
  isOn: ({ smtpUrl }) => Boolean(smtpUrl),
  skipsRepeats: true,
  async read(database, trackerId, changes) {
    const relevant = changes.filter(mayCallForEmail)
    const tracker = relevant.length > 0 ? await readTracker(database, trackerId) : undefined
    if (!tracker) return []
    const recipients = tracker.members
      .filter(({ role }) => role)
      .map(({ id }) => ({ accountId: id, handles: handlesOf(tracker.members, id) }))

    return relevant.flatMap((change) =>
      lettersAbout(trackerId, change, recipients).map((letter) => {
        // Unlike its version, an operation's id is the same when a device sends it again after a restore.
        const recipient = 'accountId' in letter ? letter.accountId : 'reporter'
        return letterJob(letter, `${trackerId}/${change.operationId}/${recipient}`)
      }),
    )
  },
}

const mayCallForEmail = ({ effects: { assigned, mentioned, comments } }: LoggedChange) =>
  assigned || mentioned || comments?.some((comment) => comment.mentioned || comment.reporter === 'to')

/** Each person gets at most one letter about a change, and none about their own. */
function lettersAbout(trackerId: string, change: LoggedChange, recipients: Recipient[]): Letter[] {
  const { targetId: issueId, actorId: by, effects } = change
  const { assigned = [], comments = [] } = effects
  const on = { trackerId, issueId, by }
  const texts = [{ id: undefined, mentioned: effects.mentioned }, ...comments].map(({ id, mentioned }) => ({
    commentId: id,
    mentioned: new Set(mentioned),
  }))

  const toMembers = recipients.flatMap(({ accountId, handles }): Letter | [] => {
    if (accountId === by) return []
    if (assigned.includes(accountId)) return { type: 'assignment', accountId, ...on }
    const text = texts.find(({ mentioned }) => handles.some((handle) => mentioned.has(handle)))
    return text ? { type: 'mention', accountId, ...on, commentId: text.commentId } : []
  })
  const reply = comments.find((comment) => comment.change === 'added' && comment.reporter === 'to')
  return reply ? [...toMembers, { type: 'reply', ...on, commentId: reply.id }] : toMembers
}
