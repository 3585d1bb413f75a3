import { setTimeout as sleep } from 'node:timers/promises'
import { retryAfterMs } from '#shared/protocol/retry-after.ts'

const STALL_MS = 120_000
const CHUNK_BYTES = 16 * 1024

/**
 * A `fetch` for commands, which takes a whole `Request` and resolves once the whole answer has come. It waits out every 429, and gives a transfer
 * up only when nothing has moved in either direction for `stallMs`.
 */
export function patientFetch(onWait: (seconds: number) => void, stallMs = STALL_MS): typeof fetch {
  return async (input) => {
    const request = new Request(input)
    const content = request.body && new Uint8Array(await request.arrayBuffer())
    for (;;) {
      const response = await fetchWhileMoving(request, content, stallMs)
      if (response.status !== 429) return response
      const ms = retryAfterMs(response.headers.get('Retry-After'), Date.now())
      onWait(Math.ceil(ms / 1000))
      await sleep(ms)
    }
  }
}

async function fetchWhileMoving(
  { url, method, headers }: Request,
  content: Uint8Array | null,
  stallMs: number,
) {
  const stalled = new AbortController()
  const timer = setTimeout(
    () => stalled.abort(new Error(`nothing moved for ${stallMs / 1000} seconds`)),
    stallMs,
  )

  async function* chunksOf(bytes: Uint8Array) {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      timer.refresh()
      yield bytes.subarray(start, start + CHUNK_BYTES)
    }
  }

  try {
    const response = await fetch(url, {
      method,
      headers: [...headers, ...(content ? [['Content-Length', String(content.length)]] : [])],
      body: content && chunksOf(content),
      duplex: 'half',
      signal: stalled.signal,
    })
    const chunks: Uint8Array[] = []
    for await (const chunk of response.body ?? []) {
      timer.refresh()
      chunks.push(chunk)
    }
    return new Response(chunks.length > 0 ? Buffer.concat(chunks) : null, response)
  } finally {
    clearTimeout(timer)
  }
}
