import type { Replica } from '#client/store/replica.ts'
import { readUnsyncedWork } from '#client/store/unsynced-work.ts'
import { saveFile } from './save-file.ts'

export async function downloadUnsyncedWork(replicas: Replica[]) {
  const databases = await Promise.all(
    replicas.map(async (replica) => ({ of: replica.actor, ...(await readUnsyncedWork(replica)) })),
  )
  const savedAt = new Date().toISOString()
  const json = JSON.stringify({ format: 'cairn-unsynced-work', version: 1, savedAt, databases }, null, 1)
  saveFile(`cairn-unsynced-${savedAt.slice(0, 10)}.json`, new Blob([json], { type: 'application/json' }))
}
