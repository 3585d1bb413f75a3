import { randomUUID } from 'node:crypto'
import { type FileHandle, open, unlink } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { Context } from 'hono'
import { formatBytes } from '#shared/files/format-bytes.ts'
import { currentCaller } from '../fairness/caller.ts'
import { Turns } from '../fairness/turns.ts'
import type { Log } from '../log.ts'
import { reasonOf } from '../startup-error.ts'
import { ApiError } from './api-error.ts'

/** A request's body that has arrived whole. It can be read more than once. */
export type SpooledBody = { bytes: number; read(): AsyncIterable<Uint8Array> }

export type BodyLimit = { what: string; maxBytes: number }

type SpoolOptions = BodyLimit & { log: Log; onChunk?(chunk: Uint8Array): void }

/** Quotas count only what is stored, so this bounds the disk that one caller's unfinished requests can take. */
export const SPOOLS_OF_CALLER = 32
const spools = new Turns(SPOOLS_OF_CALLER)

/** The size that the request announces, or zero. Refuses one that is over the limit before any of it is read. */
export function announcedBytes(c: Context, limit: BodyLimit) {
  const bytes = Number(c.req.header('Content-Length')) || 0
  requireWithin(limit, bytes)
  return bytes
}

function requireWithin({ what, maxBytes }: BodyLimit, bytes: number) {
  if (bytes > maxBytes)
    throw new ApiError(413, 'too-large', `${what} can be at most ${formatBytes(maxBytes)}.`)
}

/**
 * Receives the request's body into a temporary file and then calls `use`, so that a slow sender holds neither
 * memory nor a database connection. The file is gone when this returns, or when the process ends in any way.
 */
export async function withSpooledBody<T>(
  c: Context,
  options: SpoolOptions,
  use: (body: SpooledBody) => Promise<T>,
): Promise<T> {
  announcedBytes(c, options)
  const endTurn = await spools.take(currentCaller()?.key ?? '')
  const spool = await openSpool(options.log)
  try {
    let bytes = 0
    for await (const chunk of chunksOf(c)) {
      bytes += chunk.length
      requireWithin(options, bytes)
      options.onChunk?.(chunk)
      await spool.write(chunk)
    }
    return await use({ bytes, read: spool.read })
  } finally {
    await spool.close().finally(endTurn)
  }
}

async function* chunksOf(c: Context): AsyncGenerator<Uint8Array> {
  try {
    yield* c.req.raw.body ?? []
  } catch {
    throw new ApiError(400, 'incomplete', 'The connection ended before the whole request had arrived.')
  }
}

type Spool = Pick<SpooledBody, 'read'> & {
  write(chunk: Uint8Array): Promise<unknown>
  close(): Promise<void>
}

/** A server whose disks are all read-only still takes uploads, at the cost of memory. */
const openSpool = (log: Log): Promise<Spool> =>
  openNamelessFile().then(
    (file) => spoolOnDisk(file, log),
    (err) => {
      log.warn({ err }, 'An upload is held in memory. Set TMPDIR to a folder that Cairn can write to')
      return spoolInMemory()
    },
  )

/** A file without a name lasts only while it is open, so even a crash leaves nothing to clean up. */
async function openNamelessFile() {
  const path = join(tmpdir(), `cairn-upload-${randomUUID()}`)
  const file = await open(path, 'wx+', 0o600)
  await unlink(path).catch(async (error) => {
    await file.close()
    throw error
  })
  return file
}

const READ_BYTES = 256 * 1024

const spoolOnDisk = (file: FileHandle, log: Log): Spool => ({
  write: (chunk) =>
    file.appendFile(chunk).catch((err) => {
      log.error({ err }, 'An upload could not be written to the temporary folder')
      const message = `The server cannot write to its temporary folder (${reasonOf(err)}).`
      throw new ApiError(503, 'unavailable', message)
    }),
  async *read() {
    for (let position = 0; ; ) {
      const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(READ_BYTES), position })
      if (bytesRead === 0) return
      position += bytesRead
      yield buffer.subarray(0, bytesRead)
    }
  },
  close: () => file.close(),
})

function spoolInMemory(): Spool {
  const chunks: Uint8Array[] = []
  return {
    write: async (chunk) => chunks.push(chunk),
    async *read() {
      yield* chunks
    },
    close: async () => {},
  }
}
