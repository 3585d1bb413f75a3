import { AsyncLocalStorage } from 'node:async_hooks'

/** On whose behalf a request runs. Queues read it, so that no route has to pass it down. */
export type Caller = {
  /** The account's id, or the network address until an account is known. */
  key: string
  isAccount: boolean
  arrivedAt: number
  /** How many database connections the request holds now. */
  connections: number
  /** A request that has changed something is never turned away, because its sender would repeat it. */
  hasCommitted: boolean
}

const requests = new AsyncLocalStorage<{ caller?: Caller }>()

/** Undefined for the server's own work, such as jobs. */
export const currentCaller = () => requests.getStore()?.caller

export async function runAsCaller<T>(address: string, work: () => Promise<T>): Promise<T> {
  const request: { caller?: Caller } = {
    caller: {
      key: address,
      isAccount: false,
      arrivedAt: performance.now(),
      connections: 0,
      hasCommitted: false,
    },
  }
  try {
    return await requests.run(request, work)
  } finally {
    // Timers that the request started inherit its context, and are the server's own work from now on.
    request.caller = undefined
  }
}

/** For work that serves several callers, and so must not wait in the queue of whichever came first. */
export const runAsServer = <T>(work: () => T): T => requests.run({}, work)
