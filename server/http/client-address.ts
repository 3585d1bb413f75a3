import { isIP } from 'node:net'
import type { HttpBindings } from '@hono/node-server'
import type { Context } from 'hono'
import { createMiddleware } from 'hono/factory'

const WITH_PORT = /^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/

/**
 * Each proxy appends the address that it was reached from to X-Forwarded-For. So the last `proxyHops` entries
 * are the proxies' word, and all before them is anyone's to write.
 */
export const findAddress = (proxyHops: number) =>
  createMiddleware(async (c, next) => {
    const entry = proxyHops > 0 ? c.req.header('X-Forwarded-For')?.split(',').at(-proxyHops) : undefined
    const forwarded = entry?.trim().replace(WITH_PORT, '$1$2') ?? ''
    const socket = (c.env as HttpBindings | undefined)?.incoming.socket
    c.set('address', isIP(forwarded) ? forwarded : (socket?.remoteAddress ?? ''))
    await next()
  })

export const addressOf = (c: Context): string => c.get('address')
