/** Longer than the server lets a request wait in a queue. */
const STALL_MS = 30_000
/** A browser reports bytes as sent once the system has them. Its buffers can hold this much, and empty this slowly. */
const BUFFERED_BYTES = 4 * 1024 * 1024
const SLOWEST_BYTES_PER_MS = 20
/** A smaller body fits in those buffers whole, so its progress would tell nothing. */
const WATCHED_BYTES = 32 * 1024

/** Nothing has moved in either direction for too long. */
export class StallError extends Error {}

type Outgoing = { method: string; body?: object }
type Prepared = { method: string; headers: Record<string, string>; body?: string | Blob; signal: AbortSignal }
type Progress = { onSent(): void; onReceived(): void }

/**
 * Sends a request, with a `Blob` as it is and any other body as JSON, and resolves once the whole answer has come. It
 * may take any time, and is given up only when it stalls. A redirect gives status 0.
 */
export async function fetchWhileMoving(url: string, outgoing: Outgoing, send: typeof fetch = fetch) {
  const body = outgoing.body instanceof Blob ? outgoing.body : outgoing.body && JSON.stringify(outgoing.body)
  const isJson = typeof body === 'string'
  // A character takes up to three bytes, which is near enough for a deadline.
  const size = (isJson ? body.length : body?.size) ?? 0

  const stalled = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  function allow(ms: number) {
    clearTimeout(timer)
    timer = setTimeout(() => stalled.abort(), ms)
  }
  const progress = {
    onSent: () => allow(STALL_MS + Math.min(size, BUFFERED_BYTES) / SLOWEST_BYTES_PER_MS),
    onReceived: () => allow(STALL_MS),
  }
  const request: Prepared = {
    method: outgoing.method,
    headers: isJson ? { 'Content-Type': 'application/json' } : {},
    body,
    signal: stalled.signal,
  }

  progress.onSent()
  try {
    return await (size > WATCHED_BYTES && typeof XMLHttpRequest !== 'undefined'
      ? viaXhr(url, request, progress)
      : viaFetch(send, url, request, progress))
  } catch (error) {
    throw stalled.signal.aborted ? new StallError() : error
  } finally {
    clearTimeout(timer)
  }
}

async function viaFetch(send: typeof fetch, url: string, request: Prepared, { onReceived }: Progress) {
  const response = await send(new Request(url, { ...request, redirect: 'manual' }), {
    signal: request.signal,
  })
  const reader = response.body?.getReader()
  if (!reader) return response

  const chunks: Uint8Array[] = []
  for (;;) {
    onReceived()
    const { value } = await reader.read()
    if (!value) return new Response(joined(chunks), response)
    chunks.push(value)
  }
}

/** Null for an empty body, which is all that some statuses may have. */
function joined(chunks: Uint8Array[]) {
  const bytes = new Uint8Array(chunks.reduce((sum, { length }) => sum + length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return offset > 0 ? bytes : null
}

/** `fetch` does not report how an upload is going. */
const viaXhr = (url: string, { method, headers, body, signal }: Prepared, progress: Progress) =>
  new Promise<Response>((resolve, reject) => {
    const xhr = new XMLHttpRequest()
    xhr.open(method, url)
    xhr.responseType = 'arraybuffer'
    for (const [name, value] of Object.entries(headers)) xhr.setRequestHeader(name, value)
    xhr.upload.onprogress = progress.onSent
    xhr.onprogress = progress.onReceived
    xhr.onerror = xhr.onabort = () => reject(new TypeError('The request failed.'))
    xhr.onload = () => {
      if (xhr.responseURL !== new URL(url).href) return resolve(Response.error())
      const retryAfter = xhr.getResponseHeader('Retry-After')
      const init = { status: xhr.status, headers: retryAfter ? { 'Retry-After': retryAfter } : undefined }
      resolve(new Response(xhr.response?.byteLength ? xhr.response : null, init))
    }
    signal.addEventListener('abort', () => xhr.abort())
    xhr.send(body)
  })
