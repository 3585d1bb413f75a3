import type { Issue } from '#shared/model/issue.ts'
import type { Observer } from './device.ts'

/** Each operation of the run leaves its id in its issue once: as the issue's id, a comment's, or in the history. */
export const tracesIn = ({ id, comments, history }: Issue) => [
  id,
  ...comments.map((comment) => comment.id),
  ...history.map(({ operationId }) => operationId),
]

/** The run's measurements. Times are in milliseconds. */
export class Tally {
  readonly times = { push: [] as number[], pull: [] as number[], arrival: [] as number[] }
  readonly #madeAt = new Map<string, number>()
  failures = 0

  /** For one device. What it made itself does not count as arriving there. */
  observer(): Observer & { made(operationId: string): void } {
    const seen = new Set<string>()
    return {
      answered: (route, ms) => void (this.#madeAt.size > 0 && this.times[route].push(ms)),
      failed: () => void this.failures++,
      made: (id) => {
        seen.add(id)
        this.#madeAt.set(id, performance.now())
      },
      received: (issue) => {
        for (const id of tracesIn(issue)) {
          const madeAt = this.#madeAt.get(id)
          if (madeAt && !seen.has(id)) this.times.arrival.push(performance.now() - madeAt)
          seen.add(id)
        }
      },
    }
  }
}
