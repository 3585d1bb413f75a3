import { LRUCache } from 'lru-cache'

const MINUTE_MS = 60_000
const CALLERS_KEPT = 50_000

/**
 * A token bucket for each key: a minute's allowance can be spent at once, and comes back evenly. It is kept in
 * memory, because refusing a request must cost less than serving it.
 */
export class Rate {
  /** When each key will have its whole allowance again. */
  readonly #fullAt = new LRUCache<string, number>({ max: CALLERS_KEPT })
  readonly #intervalMs: number

  constructor(perMinute: number) {
    this.#intervalMs = MINUTE_MS / perMinute
  }

  /** Zero if the key has any of its allowance left. */
  secondsToWait(key: string): number {
    const owedMs = (this.#fullAt.get(key) ?? 0) - performance.now()
    return Math.max(0, Math.ceil((owedMs + this.#intervalMs - MINUTE_MS) / 1000))
  }

  count(key: string) {
    const now = performance.now()
    const fullAt = Math.max(this.#fullAt.get(key) ?? 0, now) + this.#intervalMs
    this.#fullAt.set(key, Math.min(fullAt, now + MINUTE_MS))
  }
}
