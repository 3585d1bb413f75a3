import { setImmediate as nextTurn } from 'node:timers/promises'
import { promisify } from 'node:util'
import { brotliCompress, constants, gzip } from 'node:zlib'
import type { Context } from 'hono'
import { accepts } from 'hono/accepts'
import { currentCaller } from '../fairness/caller.ts'
import { Turns } from '../fairness/turns.ts'
import { encodeParts, type JsonParts } from '../json-parts.ts'

/** Less than this fits in a connection's first flight of packets, so compressing it would only add time. */
const WORTH_COMPRESSING = 14_000

/** Each chunk of output is a trip to the thread pool and back. */
const chunkSize = 512 * 1024

/** At their fastest. Brotli then takes a quarter of the time of gzip's default, for 6% more bytes. */
const COMPRESSORS: Record<string, (json: Buffer) => Promise<Buffer<ArrayBuffer>>> = {
  br: (json) =>
    promisify(brotliCompress)(json, { chunkSize, params: { [constants.BROTLI_PARAM_QUALITY]: 1 } }),
  gzip: (json) => promisify(gzip)(json, { chunkSize, level: 1 }),
}

/** `no-transform` keeps the app's general compression away from what is settled here. */
const HEADERS = { 'Content-Type': 'application/json', 'Cache-Control': 'no-store, no-transform' }

const largeAnswers = new Turns(2)

export async function sendJson(c: Context, parts: JsonParts) {
  const chars = parts.reduce((sum, part) => sum + part.length, 0)
  if (chars < WORTH_COMPRESSING) return c.body(encodeParts(parts), 200, HEADERS)

  const isAccepted = (name: string) =>
    accepts(c, { header: 'Accept-Encoding', supports: [name], default: '' }) === name
  const [encoding, compress] = Object.entries(COMPRESSORS).find(([name]) => isAccepted(name)) ?? []
  // Many pulls can be answered by one read, and encoding all their answers in a row would block everyone else.
  return largeAnswers.run(currentCaller()?.key ?? '', async () => {
    await nextTurn()
    const json = encodeParts(parts)
    return encoding && compress
      ? c.body(await compress(json), 200, { ...HEADERS, 'Content-Encoding': encoding })
      : c.body(json, 200, HEADERS)
  })
}
