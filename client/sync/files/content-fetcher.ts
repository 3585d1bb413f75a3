import * as z from 'zod/mini'
import type { Replica } from '#client/store/replica.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import type { CallServer } from '../server-client.ts'
import type { ServerError } from '../transport.ts'
import { patiently } from '../wait-while-busy.ts'

/** A browser allows six connections to a host, and a page of images must leave some for syncing (sync rule 12). */
const AT_ONCE = 2

export function contentFetcher(call: CallServer): Replica['fetchContent'] {
  const waiting: (() => void)[] = []
  let running = 0

  return async (trackerId, { id }) => {
    if (running < AT_ONCE) running++
    else await new Promise<void>((resolve) => waiting.push(resolve))
    try {
      return await patiently(call)(`${attachmentsPath(trackerId)}/${id}`, {
        // A portal's page has no such tag, and must not be kept as the file.
        read: async (response) => response.headers.get('ETag')?.includes(id) && response.blob(),
        schema: z.instanceof(Blob),
      })
    } catch (error) {
      if ((error as ServerError).code === 'not-uploaded') return undefined
      throw error
    } finally {
      const next = waiting.shift()
      if (next) next()
      else running--
    }
  }
}
