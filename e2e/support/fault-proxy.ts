import { once } from 'node:events'
import { createServer, type IncomingMessage, request, type ServerResponse } from 'node:http'
import type { AddressInfo } from 'node:net'
import { buffer, text } from 'node:stream/consumers'
import { type Exchange, type Fault, pass, type SeenRequest } from './faults.ts'

/** The start of a path, or any test of a request. */
type Matcher = string | ((request: SeenRequest) => boolean)
type Rule = { matcher: Matcher; fault: Fault; timesLeft: number }

const matches = (matcher: Matcher, seen: SeenRequest) =>
  typeof matcher === 'string' ? seen.path.startsWith(matcher) : matcher(seen)

export type FaultProxy = Awaited<ReturnType<typeof startFaultProxy>>

/** A proxy to a port on loopback that keeps the Host header. Unlike `setOffline`, it also sees service workers. */
export async function startFaultProxy(targetPort = 0) {
  let seenRequests: SeenRequest[] = []
  const unfinished = new Map<ServerResponse, SeenRequest>()
  let rules: Rule[] = []

  async function handle(incoming: IncomingMessage, outgoing: ServerResponse) {
    const body = await buffer(incoming)
    const seen = { method: incoming.method ?? '', path: incoming.url ?? '', body: body.toString() }
    seenRequests.push(seen)
    unfinished.set(outgoing, seen)
    outgoing.once('close', () => unfinished.delete(outgoing))
    const rule = rules.findLast(({ matcher, timesLeft }) => timesLeft > 0 && matches(matcher, seen))
    if (rule) rule.timesLeft--
    await (rule?.fault ?? pass)(createExchange(seen, () => forward(incoming, body, targetPort), outgoing))
  }

  const server = createServer((incoming, outgoing) => {
    // A stopped server looks to the client as it would with no proxy.
    handle(incoming, outgoing).catch(() => outgoing.destroy())
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const { port } = server.address() as AddressInfo

  return {
    url: `http://127.0.0.1:${port}`,
    port,
    /** The requests so far, oldest first. */
    requests: (matcher: Matcher = '/') => seenRequests.filter((seen) => matches(matcher, seen)),
    /** Applies `fault` to the matching requests from now on; the newest rule wins. Returns its undoing. */
    on(matcher: Matcher, fault: Fault, { times = Number.POSITIVE_INFINITY } = {}) {
      const rule = { matcher, fault, timesLeft: times }
      rules.push(rule)
      return () => {
        rule.timesLeft = 0
      }
    },
    /** Removes every rule. */
    heal() {
      rules = []
    },
    /** Cuts the matching requests that are still open, such as an event stream that began before a rule did. */
    dropConnections(matcher: Matcher = '/') {
      for (const [outgoing, seen] of unfinished) if (matches(matcher, seen)) outgoing.destroy()
    },
    /** Forgets its rules and requests, and keeps its address. */
    startOver(newTargetPort: number) {
      targetPort = newTargetPort
      rules = []
      seenRequests = []
    },
    isOpen: () => server.listening,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

async function forward(incoming: IncomingMessage, body: Buffer, port: number): Promise<IncomingMessage> {
  // Uncompressed, so that faults can read it.
  const headers = { ...incoming.headers, 'accept-encoding': 'identity', connection: 'close' }
  const { method, url: path } = incoming
  const outgoing = request({ host: '127.0.0.1', port, method, path, headers, agent: false })
  const [answer] = await once(outgoing.on('error', () => {}).end(body), 'response')
  return answer
}

function createExchange(
  seen: SeenRequest,
  send: () => Promise<IncomingMessage>,
  outgoing: ServerResponse,
): Exchange {
  async function open() {
    const answer = await send()
    // The server is left no stream that the client has given up on.
    if (outgoing.destroyed) answer.destroy()
    outgoing.once('close', () => answer.destroy())
    const { 'content-length': _length, 'transfer-encoding': _encoding, ...headers } = answer.headers
    return { answer, status: answer.statusCode ?? 502, headers }
  }

  function begin(status: number, headers: object) {
    seen.status = status
    // Chromium quietly repeats a request that fails on a reused connection, which would hide a drop.
    return outgoing.writeHead(status, { ...headers, connection: 'close' })
  }

  return {
    request: seen,
    async pass(onChunk = () => true) {
      const { answer, status, headers } = await open()
      begin(status, headers).flushHeaders()
      for await (const chunk of answer) if (onChunk()) outgoing.write(chunk)
      outgoing.end()
    },
    async ask() {
      const { answer, status, headers } = await open()
      return { status, headers, body: await text(answer) }
    },
    reply: ({ status, headers, body }) => void begin(status, headers).end(body),
    drop: () => void outgoing.destroy(),
  }
}
