import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'

const STALLED_MS = 5 * 60_000

/** Node's response, which is absent when a test calls the app without a port. */
export const nodeResponseOf = (c: Context) => (c.env as HttpBindings | undefined)?.outgoing

/** Closes the request's connection once no byte has moved on it for some minutes. A slow transfer is left alone. */
export function dropWhenStalled(c: Context) {
  nodeResponseOf(c)?.setTimeout(STALLED_MS)
}
