import { randomUUID } from 'node:crypto'
import { defaultStatuses } from '#shared/model/tracker.ts'
import { toOperation } from '#shared/operations/intent.ts'
import { PROTOCOL, SYNC_ROUTES } from '#shared/protocol/wire.ts'

/** A device reduced to the protocol. `user` has an `account` and a `post(path, body)`. */
export function wireClient(user) {
  const accountId = user.account.id
  async function call(path, body) {
    const response = await user.post(path, { protocol: PROTOCOL, accountId, ...body })
    if (!response.ok) throw new Error(`${response.status} ${await response.text()}`)
    return response.json()
  }

  const client = {
    cursors: {},
    docs: new Map(),
    stamp: (intent, at = Date.now()) => toOperation(intent, { id: randomUUID(), at, actorId: accountId }),
    push: async (operations, more = {}) =>
      (await call(SYNC_ROUTES.push, { sentAt: Date.now(), heads: {}, operations, ...more })).verdicts,
    send: (...intents) => client.push(intents.map((intent) => client.stamp(intent))),

    async pull(more = {}) {
      const answer = await call(SYNC_ROUTES.pull, { cursors: client.cursors, ...more })
      for (const { streamId, status, cursor, root, issues } of answer.streams) {
        if (status !== 'page') continue
        client.cursors[streamId] = cursor
        for (const { doc } of [...(root ? [root] : []), ...issues]) client.docs.set(doc.id, doc)
      }
      return answer
    },
    async pullAll(more = {}) {
      while ((await client.pull(more)).more);
      return client.docs
    },

    async createTracker() {
      const trackerId = randomUUID()
      await client.send({
        name: 'tracker.create',
        trackerId,
        args: { name: 'Wire', statuses: defaultStatuses(randomUUID) },
      })
      return trackerId
    },
  }
  return client
}

export const newIssue = (trackerId, args = {}) => ({
  name: 'issue.create',
  trackerId,
  issueId: randomUUID(),
  args: { number: 1, title: 'An issue', ...args },
})

export const newComment = ({ trackerId, issueId }, body) => ({
  name: 'comment.add',
  trackerId,
  issueId,
  args: { commentId: randomUUID(), body },
})
