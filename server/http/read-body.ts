import { setImmediate as nextTurn } from 'node:timers/promises'
import type { Context } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { createMiddleware } from 'hono/factory'
import { en } from 'zod/locales'
import type * as z from 'zod/mini'
import { LIMITS } from '#shared/limits.ts'
import { currentCaller } from '../fairness/caller.ts'
import { Turns } from '../fairness/turns.ts'
import { ApiError, invalid } from './api-error.ts'
import { checkJsonShape } from './check-json-shape.ts'

/** Only a sync request holds more. */
const MAX_VALUES = 10_000
const SMALL_BODY_BYTES = 64 * 1024
/** Only the first mistake is reported, and listing a hundred thousand would take seconds. */
const PARSING = { error: en().localeError, abortEarly: true }

/** A large body stays in memory until its request ends, so a caller's others wait unread. */
const largeBodies = new Turns(4)
const largeParses = new Turns(1)
const parsesOfCaller = new Turns(1)
/** A parse cannot be paused, so its caller's next one waits this many times as long as it took. */
const REST_PER_PARSE = 4

/** Goes after every check that needs no body. A body that states its size is refused before any of it is read. */
export function limitBody(what: string, maxBytes: number) {
  function refuse(): never {
    const size = maxBytes >= 2 ** 20 ? `${maxBytes / 2 ** 20} MB` : `${maxBytes / 1024} kB`
    throw new ApiError(413, 'too-large', `${what} can be at most ${size}.`)
  }
  // This turns every body into a web stream, which costs more than all the rest of a small pull.
  const limitWhileReading = bodyLimit({ maxSize: maxBytes, onError: refuse })

  return createMiddleware(async (c, next) => {
    if (c.req.method === 'GET' || c.req.method === 'HEAD') return next()
    const isChunked = c.req.header('Transfer-Encoding') !== undefined
    const stated = isChunked ? undefined : c.req.header('Content-Length')
    if (Number(stated) > maxBytes) refuse()
    const proceed = async () => void (await (stated ? next() : limitWhileReading(c, next)))
    const isLarge = Number(isChunked ? maxBytes : stated) > SMALL_BODY_BYTES
    await (isLarge ? largeBodies.run(currentCaller()?.key ?? '', proceed) : proceed())
  })
}

/** Reads past a body that nobody has started on, unless it is longer than any that the server takes. */
export async function discardBody({ req: { raw } }: Context) {
  if (raw.bodyUsed || !raw.body || raw.body.locked) return
  let bytes = 0
  try {
    for await (const chunk of raw.body) {
      bytes += chunk.length
      if (bytes > LIMITS.attachmentBytes) return
    }
  } catch {
    // The sender has gone, and with it the reason to read on.
  }
}

/** The request's JSON, or a 400 that names the field at fault. */
export async function readBody<T>(c: Context, schema: z.ZodMiniType<T>, maxValues = MAX_VALUES): Promise<T> {
  const bytes = await readJsonBytes(c, maxValues)
  if (bytes.length <= SMALL_BODY_BYTES) return readInput(parse(bytes), schema)
  const end = await parsesOfCaller.take(currentCaller()?.key ?? '')
  let restMs = 0
  try {
    // Each step blocks the event loop, so other requests get a turn after every one.
    return await largeParses.run('all', async () => {
      const text = new TextDecoder().decode(bytes)
      await nextTurn()
      const start = performance.now()
      const json = parse(text)
      restMs = (performance.now() - start) * REST_PER_PARSE
      await nextTurn()
      return readInput(json, schema)
    })
  } finally {
    setTimeout(end, restMs)
  }
}

/** The request's body, once it is known to be cheap to parse. */
export async function readJsonBytes(c: Context, maxValues = MAX_VALUES) {
  const bytes = new Uint8Array(await c.req.arrayBuffer().catch(notJson))
  await checkJsonShape(bytes, maxValues)
  return bytes
}

function parse(json: string | Uint8Array): unknown {
  try {
    return JSON.parse(typeof json === 'string' ? json : new TextDecoder().decode(json))
  } catch {
    notJson()
  }
}

function notJson(): never {
  throw new ApiError(400, 'invalid', 'The request’s body is not JSON.')
}

export function readInput<T>(input: unknown, schema: z.ZodMiniType<T>): T {
  const parsed = schema.safeParse(input, PARSING)
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  if (issue?.code === 'unrecognized_keys')
    throw invalid([...issue.path, issue.keys[0]].join('.'), 'There is no such field.')
  throw invalid(issue?.path.join('.') || 'request', issue?.message ?? 'Invalid input')
}
