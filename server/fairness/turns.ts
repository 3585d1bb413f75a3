import { currentCaller } from './caller.ts'

/** Shorter than the time for which the app and the commands wait for an answer, so that they hear the 429. */
export const LONGEST_WAIT_MS = 15_000

/** A request waited too long for its turn. It has changed nothing, and is answered with 429. */
export class TurnTimeout extends Error {}

type Waiter = { rank: number; start(): void }
type Queue = { running: number; waiting: Waiter[] }

type Options = {
  /**
   * Serves the oldest request first, instead of the one that has waited longest here. Of many requests that each need
   * many turns, some then finish, where otherwise all would crawl. Only for a queue that holds one caller's requests.
   */
  oldestFirst?: boolean
}

/** A queue for each key, which lets a few pieces of work run at once. */
export class Turns {
  readonly #queues = new Map<string, Queue>()
  readonly #atOnce: number
  readonly #oldestFirst: boolean

  constructor(atOnce: number, { oldestFirst = false }: Options = {}) {
    this.#atOnce = atOnce
    this.#oldestFirst = oldestFirst
  }

  async run<T>(key: string, work: () => Promise<T>): Promise<T> {
    const end = await this.take(key)
    try {
      return await work()
    } finally {
      end()
    }
  }

  /** Waits for a turn. The function that it resolves with ends the turn, and must be called exactly once. */
  async take(key: string): Promise<() => void> {
    const queue = this.#queues.get(key) ?? { running: 0, waiting: [] }
    this.#queues.set(key, queue)
    if (queue.running < this.#atOnce) queue.running++
    else await this.#wait(queue.waiting)

    return () => {
      const next = queue.waiting.shift()
      if (next) next.start()
      else if (--queue.running === 0) this.#queues.delete(key)
    }
  }

  #wait(waiting: Waiter[]) {
    const caller = currentCaller()
    return new Promise<void>((resolve, reject) => {
      const waiter = {
        rank: this.#oldestFirst && caller ? caller.arrivedAt : performance.now(),
        start: () => resolve(clearTimeout(timer)),
      }
      function giveUp() {
        waiting.splice(waiting.indexOf(waiter), 1)
        reject(new TurnTimeout())
      }
      const timer = caller && !caller.hasCommitted ? setTimeout(giveUp, LONGEST_WAIT_MS) : undefined
      waiting.splice(waiting.findLastIndex(({ rank }) => rank <= waiter.rank) + 1, 0, waiter)
    })
  }
}
