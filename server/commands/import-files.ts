import { fileHolders } from '#shared/archive/file-holders.ts'
import { type Archive, archivedFiles } from '#shared/archive/read-archive.ts'
import { counted } from '#shared/import/counted.ts'
import type { Bytes } from '#shared/import/unpack-bytes.ts'
import { StartupError } from '../startup-error.ts'
import type { Terminal } from './import-terminal.ts'
import type { Remote } from './remote.ts'

type Place = { remote: Remote; trackerId: string; terminal: Terminal }

/** Uploads an archive's files, once its issues are in. `bytes` is a second reading of it. */
export async function pushFiles(archive: Archive, bytes: Bytes, { remote, trackerId, terminal }: Place) {
  const total = archive.fileIds.size
  if (total === 0) return
  const holders = fileHolders(archive)
  let done = 0
  for await (const { id, content } of archivedFiles(bytes)) {
    for (const issueId of holders.get(id) ?? []) await remote.upload({ trackerId, issueId, id }, content)
    terminal.progress(`Sent ${++done} of ${counted(total, 'attachment')}`)
  }
  if (done < total)
    throw new StartupError(
      'An archive is read twice for its attachments, so it must be a file and not a pipe.',
    )
}
