import * as z from 'zod/mini'
import { restoreExtras } from '#client/store/archive/restore-extras.ts'
import { allIssues } from '#client/store/read-issues.ts'
import { openReplica, type Replica } from '#client/store/replica.ts'
import { planRescue, type Replicas } from '#client/store/rescue/plan-rescue.ts'
import { readUnsyncedFile, type SavedWork } from '#client/store/rescue/read-unsynced-file.ts'
import { restoreWork } from '#client/store/rescue/restore-work.ts'
import { ImportError } from '#shared/import/import-error.ts'
import { checkSize } from '#shared/import/import-limits.ts'
import { mapImport } from '#shared/import/map-import.ts'
import type { ImportData } from '#shared/import/neutral.ts'
import type { ImportOptions } from '#shared/import/options.ts'
import { type HeldIssues, heldIssue } from '#shared/import/place-issues.ts'
import { planImport } from '#shared/import/plan-import.ts'
import { previewImport } from '#shared/import/preview-import.ts'
import { type Reading, readImport } from '#shared/import/read-import.ts'
import { sniffOwnFile, UNSYNCED_WORK_FORMAT } from '#shared/import/sniff-own-file.ts'
import { unpackBytes } from '#shared/import/unpack-bytes.ts'
import { type Actor, LOCAL_PERSON } from '#shared/model/person.ts'
import type { Destination, ImportReply, ImportRequest } from './import-messages.ts'
import { previewRescue } from './rescue-preview.ts'

// A worker is under the Content-Security-Policy too, which forbids compiling code.
z.config({ jitless: true })

const SLICE_BYTES = 256 * 1024

type PreviewRequest = Extract<ImportRequest, { type: 'preview' }>

const reply = (message: ImportReply) => postMessage(message)

/** Kept between previews, so that a change of mapping reads neither the files nor the tracker again. */
let lastRead: { encoding?: string; reading: Reading } | undefined
let lastHeld: { trackerId?: string; held: HeldIssues } | undefined
let data: ImportData | undefined
/** An archive is read a second time, for its attachments. */
let firstFile: Blob = new Blob()
let unsynced: { works: SavedWork[]; replicas: Replicas } | undefined
let stopping = false

addEventListener('message', async ({ data: request }: MessageEvent<ImportRequest>) => {
  stopping = request.type === 'stop'
  try {
    if (request.type === 'preview')
      await ((await isUnsyncedWork(request.files)) ? previewUnsynced : preview)(request)
    if (request.type === 'rescue' && unsynced) await rescue(unsynced.works, unsynced.replicas)
    if (request.type === 'write' && data) await write(data, request.into, request.home)
  } catch (error) {
    reply({ type: 'failed', message: error instanceof Error ? error.message : String(error) })
  }
})

async function* slicesOf(file: Blob) {
  for (let offset = 0; offset < file.size; offset += SLICE_BYTES)
    yield new Uint8Array(await file.slice(offset, offset + SLICE_BYTES).arrayBuffer())
}

/** Reports how much of all the files has been read. */
function withProgress(files: File[]) {
  const total = files.reduce((sum, file) => sum + file.size, 0)
  let seen = 0
  return async function* (file: File) {
    for await (const slice of slicesOf(file)) {
      yield slice
      seen += slice.length
      reply({ type: 'reading', percent: (100 * seen) / total })
    }
  }
}

/** A file that cannot be unpacked is refused when it is read, with its name. */
const ownFormatOf = (file: Blob) =>
  sniffOwnFile(unpackBytes(slicesOf(file))).then(
    ({ format }) => format,
    () => undefined,
  )

const isUnsyncedWork = async ([file, ...others]: File[]) =>
  file && others.length === 0 && (await ownFormatOf(file)) === UNSYNCED_WORK_FORMAT

async function previewUnsynced({ files, account }: PreviewRequest) {
  const [file] = files as [File]
  try {
    unsynced ??= {
      works: await readUnsyncedFile(unpackBytes(withProgress(files)(file))),
      replicas: { device: openReplica(LOCAL_PERSON), account: account && openReplica(account) },
    }
  } catch (error) {
    throw error instanceof ImportError
      ? new Error(`“${file.name}” cannot be imported. ${error.message}`)
      : error
  }
  reply({
    type: 'rescue-previewed',
    rescue: previewRescue(await planRescue(unsynced.works, unsynced.replicas)),
  })
}

/** It plans again, since syncing may have brought some of the work since the preview. */
async function rescue(works: SavedWork[], replicas: Replicas) {
  for await (const done of restoreWork(await planRescue(works, replicas))) {
    if (stopping) return reply({ type: 'stopped' })
    reply({ type: 'writing', done })
  }
  reply({ type: 'written' })
}

async function preview({ files, options, settings, into }: PreviewRequest) {
  const { encoding } = options
  const trackerId = into?.tracker.id
  if (!lastRead || lastRead.encoding !== encoding)
    lastRead = { encoding, reading: await read(files, options) }
  if (!lastHeld || lastHeld.trackerId !== trackerId)
    lastHeld = {
      trackerId,
      held: into ? await readHeld(openReplica(into.actor), into.tracker.id) : new Map(),
    }
  const mapped = mapImport(lastRead.reading, options, settings)
  reply({ type: 'previewed', preview: previewImport(mapped, trackerId ?? '', lastHeld.held) })
  data = mapped
}

async function read(files: File[], options: ImportOptions) {
  firstFile = files[0] ?? firstFile
  await checkSize(files.map((file) => ({ name: file.name, size: file.size, open: () => slicesOf(file) })))
  const bytesOf = withProgress(files)
  return readImport(
    files.map((file) => ({ name: file.name, bytes: bytesOf(file) })),
    options,
  )
}

async function write(data: ImportData, { actor, tracker }: Destination, home: Actor) {
  lastHeld = undefined
  const replica = openReplica(actor)
  const held = await readHeld(replica, tracker.id)
  for (const { intents, done } of planImport(data, tracker, held, replica.now())) {
    if (stopping) return reply({ type: 'stopped' })
    await replica.commit(...intents)
    reply({ type: 'writing', done })
  }
  for await (const _ of data.archive
    ? restoreExtras(replica, tracker.id, data.archive, slicesOf(firstFile), openReplica(home))
    : [])
    if (stopping) return reply({ type: 'stopped' })
  reply({ type: 'written' })
}

async function readHeld(replica: Replica, trackerId: string): Promise<HeldIssues> {
  const batches = []
  for await (const issues of allIssues(replica, trackerId)) batches.push(issues.map(heldIssue))
  return new Map(batches.flat())
}
