import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { getRequestListener } from '@hono/node-server'
import type { Hono } from 'hono'
import type { Settings } from '../settings.ts'
import { hasCode, reasonOf, StartupError } from '../startup-error.ts'

/** Longer than the minute for which proxies keep a connection, so that they never reuse one as it closes. */
const KEEP_ALIVE_MS = 65_000
const HEADERS_MS = 60_000
/** A transfer may take any time. Its connection is closed only when no byte has moved on it for this long. */
const STALLED_MS = 5 * 60_000
/** In an address, the longest filter takes 18 kB if it is Chinese, and Node allows 16. */
const HEADER_BYTES = 32 * 1024
const DRAIN_MS = 8000
const SWEEP_MS = 20

export async function listen(app: Pick<Hono, 'fetch'>, settings: Settings) {
  const server = createServer(
    {
      keepAliveTimeout: KEEP_ALIVE_MS,
      requestTimeout: 0,
      headersTimeout: HEADERS_MS,
      maxHeaderSize: HEADER_BYTES,
    },
    getRequestListener(app.fetch),
  )
  server.setTimeout(STALLED_MS)
  await bind(server, settings)

  const { host } = settings
  const name = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host
  return {
    url: `http://${name}:${(server.address() as AddressInfo).port}`,
    /** Takes no new connections, and gives the requests under way a few seconds to finish. */
    async close() {
      const sweep = setInterval(() => server.closeIdleConnections(), SWEEP_MS)
      const deadline = setTimeout(() => server.closeAllConnections(), DRAIN_MS)
      await once(server.close(), 'close')
      clearInterval(sweep)
      clearTimeout(deadline)
    },
  }
}

/** Tells of a taken port before a database has been made and started for nothing. */
export async function checkPort(settings: Settings) {
  const server = createServer()
  await bind(server, settings)
  await once(server.close(), 'close')
}

async function bind(server: Server, { host, port }: Settings) {
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw new StartupError(
      hasCode(error, 'EADDRINUSE')
        ? `Port ${port} is already in use. Stop what is using it, or set PORT to another.`
        : `Cannot listen on ${host}, port ${port} (${reasonOf(error)}). Check HOST and PORT.`,
    )
  })
}
