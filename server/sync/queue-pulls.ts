import type { PullRequest } from '#shared/protocol/wire.ts'
import { Turns } from '../fairness/turns.ts'

const UPDATES_AT_ONCE = 3
/** Their pages are the largest. In a queue of their own, they also hold back no update to the account's other devices. */
const FIRST_COPIES_AT_ONCE = 1

const isCopying = ({ cursors }: PullRequest) =>
  Object.values(cursors).some((cursor) => cursor?.below !== undefined)

/**
 * Gives each account a few pulls at a time. The pool cannot do that, since pulls share their queries between accounts.
 * Equal pulls that are waiting get one answer, which is read after all of them have arrived.
 */
export function queuePulls<Answer>(pull: (request: PullRequest) => Promise<Answer>) {
  const updates = new Turns(UPDATES_AT_ONCE)
  const firstCopies = new Turns(FIRST_COPIES_AT_ONCE)
  const waiting = new Map<string, Promise<Answer>>()

  async function pullInTurn(key: string, request: PullRequest) {
    const turns = isCopying(request) ? firstCopies : updates
    const end = await turns.take(request.accountId).finally(() => waiting.delete(key))
    return pull(request).finally(end)
  }

  return (request: PullRequest) => {
    const key = JSON.stringify(request)
    const answer = waiting.get(key) ?? pullInTurn(key, request)
    waiting.set(key, answer)
    return answer
  }
}
