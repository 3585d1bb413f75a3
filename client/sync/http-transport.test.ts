import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { httpTransport } from './http-transport.ts'
import { createCallServer, createQueryClient } from './server-client.ts'

beforeEach(() => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  // Node's own would run in real time.
  vi.spyOn(AbortSignal, 'timeout').mockImplementation((ms) => {
    const controller = new AbortController()
    setTimeout(() => controller.abort(new DOMException('Too late', 'TimeoutError')), ms)
    return controller.signal
  })
})
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const PAGE = { streams: [], more: false, now: 1 }
const transportOver = (send, pause) =>
  httpTransport(createCallServer(createQueryClient(), 'http://localhost', send), pause)

/** Sends an answer a character at a time, and falls silent after `count` of them. */
const dripping =
  (gapMs, count) =>
  async (_, { signal }) => {
    const characters = [...JSON.stringify(PAGE)]
    let sent = 0
    const body = new ReadableStream({
      start: (controller) => signal.addEventListener('abort', () => controller.error(signal.reason)),
      async pull(controller) {
        await new Promise((resolve) => sent !== count && setTimeout(resolve, gapMs))
        if (sent === characters.length) controller.close()
        else controller.enqueue(new TextEncoder().encode(characters[sent++]))
      },
    })
    return new Response(body)
  }

async function outcomeOf(promise) {
  let outcome
  promise.then(
    (value) => (outcome = value),
    (error) => (outcome = error),
  )
  while (!outcome) await vi.advanceTimersByTimeAsync(5000)
  return outcome
}

test('a pull that keeps arriving is never abandoned, and one that stalls is', async () => {
  expect(await outcomeOf(transportOver(dripping(20_000)).pull({}))).toEqual(PAGE)
  expect(await outcomeOf(transportOver(dripping(20_000, 5)).pull({}))).toMatchObject({ kind: 'timeout' })
})

test('after a 429 the same push goes again, when it was told to and with the time of sending', async () => {
  const waits = [{ 'Retry-After': '90' }, {}, { 'Retry-After': '0' }]
  const sentAts = []
  async function send(request) {
    sentAts.push((await request.json()).sentAt)
    const headers = waits.shift()
    return headers ? new Response('Slow down', { status: 429, headers }) : Response.json({ verdicts: [] })
  }
  const pause = vi.fn(async () => {})
  expect(await transportOver(send, pause).push({ sentAt: 1 })).toEqual({ verdicts: [] })
  expect(pause.mock.calls.flat()).toEqual([90_000, 5000, 1000])
  expect(sentAts).toEqual([1, 90_001, 95_001, 96_001])
})
