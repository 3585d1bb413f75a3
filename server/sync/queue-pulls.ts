import type { PullRequest } from '#shared/protocol/wire.ts'
import { Turns } from '../fairness/turns.ts'

const PULLS_AT_ONCE = 3

/**
 * Gives each account a few pulls at a time. The pool cannot do that, since pulls share their queries between accounts.
 * Equal pulls that are waiting get one answer, which is read after all of them have arrived.
 */
export function queuePulls<Answer>(pull: (request: PullRequest) => Promise<Answer>) {
  const turns = new Turns(PULLS_AT_ONCE)
  const waiting = new Map<string, Promise<Answer>>()

  async function pullInTurn(key: string, request: PullRequest) {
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
