import type { CallServer } from './server-client.ts'
import { ServerError } from './transport.ts'

export type Pause = (ms: number) => Promise<void>

export const sleep: Pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/**
 * A 429 is no failure, so this waits as long as it is told to and tries again. It repeats the one request and not the
 * round around it, whose first request would otherwise use up each new allowance and the rest never get through.
 */
export async function waitWhileBusy<T>(attempt: (waitedMs: number) => Promise<T>, pause = sleep): Promise<T> {
  for (let waitedMs = 0; ; ) {
    try {
      return await attempt(waitedMs)
    } catch (error) {
      if (!(error instanceof ServerError && error.kind === 'busy')) throw error
      await pause(error.waitMs)
      waitedMs += error.waitMs
    }
  }
}

/** For work in the background. Someone who is waiting at a form is shown the 429's message instead. */
export const patiently =
  (call: CallServer): CallServer =>
  (path, options) =>
    waitWhileBusy(() => call(path, options))
