import { readContent } from '#client/store/files/stored-files.ts'
import type { Replica } from '#client/store/replica.ts'
import { contentFetcher } from '#client/sync/files/content-fetcher.ts'
import { createCallServer, createQueryClient } from '#client/sync/server-client.ts'
import { ServerError } from '#client/sync/transport.ts'
import { type ArchiveSource, NOT_UPLOADED } from '#shared/archive/write-archive.ts'

/** From the device, or else from the server. Once that has failed to answer, it is not waited for again. */
export function fileLoader(replica: Replica, trackerId: string): ArchiveSource['loadFile'] {
  const fetchContent = contentFetcher(createCallServer(createQueryClient(), location.origin))
  const bytesOf = async (content: Blob) => new Uint8Array(await content.arrayBuffer())
  let obstacle = replica.syncs ? undefined : 'Not on this device.'

  return async (file) => {
    const here = await readContent(replica, trackerId, file.id)
    if (here) return bytesOf(here).catch(() => 'The browser can no longer read it.')
    if (obstacle) return obstacle
    try {
      const fetched = await fetchContent(trackerId, file)
      return fetched ? await bytesOf(fetched) : NOT_UPLOADED
    } catch (error) {
      if (!(error instanceof ServerError)) throw error
      const reason = `Not on this device. ${error.message}`
      if (error.kind !== 'failed') obstacle = reason
      return reason
    }
  }
}
