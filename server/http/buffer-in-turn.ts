import { createMiddleware } from 'hono/factory'
import { takeTurns } from '../fairness/take-turns.ts'
import type { Log } from '../log.ts'
import { addressOf } from './client-address.ts'
import { announcedBytes, type BodyLimit, type SpooledBody, withSpooledBody } from './spool-body.ts'

const SMALL_BYTES = 64 * 1024

/**
 * For a route that needs a large body in memory, such as JSON with a file in it. Bodies wait on disk while they
 * arrive, and are then handled one at a time. Small ones go straight through.
 */
export function bufferInTurn(limit: BodyLimit, log: Log) {
  const inTurn = takeTurns(1)
  return createMiddleware(async (c, next) => {
    const announced = announcedBytes(c, limit)
    if (announced > 0 && announced <= SMALL_BYTES) return next()

    await withSpooledBody(c, { ...limit, log }, (body) => {
      async function handle() {
        const { url, method, headers } = c.req.raw
        c.req.raw = new Request(url, { method, headers, body: streamOf(body), duplex: 'half' })
        await next()
      }
      return body.bytes <= SMALL_BYTES ? handle() : inTurn(addressOf(c), handle)
    })
  })
}

function streamOf(body: SpooledBody) {
  const chunks = body.read()[Symbol.asyncIterator]()
  return new ReadableStream<Uint8Array>(
    {
      async pull(controller) {
        const { done, value } = await chunks.next()
        if (done) controller.close()
        else controller.enqueue(value)
      },
    },
    { highWaterMark: 0 },
  )
}
