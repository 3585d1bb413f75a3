import type { Intent } from '#shared/operations/intent.ts'
import type { Replica } from './replica.ts'

export const INTENTS_PER_COMMIT = 250

/** Saves a few at a time, so that the page stays alive, and yields the undo of each part. */
export async function* commitMany(replica: Replica, intents: Intent[]): AsyncGenerator<Intent[]> {
  for (let start = 0; start < intents.length; start += INTENTS_PER_COMMIT) {
    yield await replica.save(intents.slice(start, start + INTENTS_PER_COMMIT))
  }
}
