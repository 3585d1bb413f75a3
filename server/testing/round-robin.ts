import { once } from 'node:events'
import { Agent, createServer, type IncomingMessage, request } from 'node:http'
import type { AddressInfo } from 'node:net'
import { pipeline } from 'node:stream'
import { buffer } from 'node:stream/consumers'
import { hasCode } from '../startup-error.ts'

/**
 * A proxy on loopback that gives each request to the next server. It passes over one that refuses to connect.
 * A request that a server took is never sent again: its sender gets a 502.
 */
export async function startRoundRobin(serverUrls: string[]) {
  const agent = new Agent({ keepAlive: true })
  let turn = 0

  async function forward(incoming: IncomingMessage, body: Buffer, [serverUrl = '', ...others]: string[]) {
    const { method, headers, url: path } = incoming
    return new Promise<IncomingMessage>((resolve, reject) => {
      request(serverUrl, { method, headers, path, agent }, resolve)
        .on('error', (error) =>
          others.length > 0 && hasCode(error, 'ECONNREFUSED')
            ? resolve(forward(incoming, body, others))
            : reject(error),
        )
        .end(body)
    })
  }

  const proxy = createServer({ keepAliveTimeout: 0 }, async (incoming, outgoing) => {
    const first = turn++ % serverUrls.length
    const inTurn = [...serverUrls.slice(first), ...serverUrls.slice(0, first)]
    try {
      const answer = await forward(incoming, await buffer(incoming), inTurn)
      pipeline(answer, outgoing.writeHead(answer.statusCode ?? 502, answer.headers), () => {})
    } catch {
      outgoing.writeHead(502).end()
    }
  })
  await once(proxy.listen({ port: 0, host: '127.0.0.1', backlog: 2048 }), 'listening')

  return {
    url: `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`,
    close() {
      proxy.close().closeAllConnections()
      agent.destroy()
    },
  }
}
