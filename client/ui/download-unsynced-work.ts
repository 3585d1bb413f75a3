import type { Replica } from '#client/store/replica.ts'
import { readUnsyncedWork, UNSYNCED_WORK_VERSION } from '#client/store/unsynced-work.ts'
import { saveFile } from './save-file.ts'

/** Stands in the JSON for a file's content. No stored text holds a NUL (sync rule 15). */
const PLACEHOLDER = '\0content\0'

export async function downloadUnsyncedWork(replicas: Replica[]) {
  const savedAt = new Date().toISOString()
  saveFile(`cairn-unsynced-${savedAt.slice(0, 10)}.json`, await writeUnsyncedFile(replicas, savedAt))
}

export async function writeUnsyncedFile(replicas: Replica[], savedAt: string) {
  const databases = await Promise.all(
    replicas.map(async (replica) => ({ of: replica.actor, ...(await readUnsyncedWork(replica)) })),
  )
  const contents: Blob[] = []
  const setAside = (_: string, value: unknown) =>
    value instanceof Blob && contents.push(value) ? PLACEHOLDER : value
  const file = { format: 'cairn-unsynced-work', version: UNSYNCED_WORK_VERSION, savedAt, databases }
  const json = JSON.stringify(file, setAside, 1)

  // The files go in one at a time, since together they can be longer than a string may be.
  const parts: BlobPart[] = []
  for (const [at, text] of json.split(JSON.stringify(PLACEHOLDER)).entries()) {
    const content = contents[at]
    parts.push(text, content ? new Blob([`"${await dataUrlOf(content)}"`]) : '')
  }
  return new Blob(parts, { type: 'application/json' })
}

const dataUrlOf = (content: Blob) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader()
    reader.onload = () => resolve(reader.result)
    reader.onerror = () => reject(reader.error)
    reader.readAsDataURL(content)
  })
