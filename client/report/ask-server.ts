import * as z from 'zod/mini'

const READ_TIMEOUT_MS = 20_000
/** Time for a screenshot to go up a slow connection. */
const SEND_TIMEOUT_MS = 120_000

const refusalSchema = z.object({ error: z.object({ message: z.string() }) })

export type Failure =
  { type: 'unreachable' } | { type: 'postponed'; until: number } | { type: 'refused'; message: string }

type Outcome<T> = { value: T; failure?: undefined } | { value?: undefined; failure: Failure }

/** Only Cairn's own JSON counts as an answer: a Wi-Fi portal's page is neither a receipt nor a refusal. */
export async function askServer<T>(
  path: string,
  schema: z.ZodMiniType<T>,
  body?: object,
): Promise<Outcome<T>> {
  const response = await fetch(`/api/v1/${path}`, {
    signal: AbortSignal.timeout(body ? SEND_TIMEOUT_MS : READ_TIMEOUT_MS),
    ...(body && {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify(body),
    }),
  }).catch(() => undefined)
  const json: unknown = await response?.json().catch(() => undefined)
  const answer = schema.safeParse(json)
  return response?.ok && answer.success ? { value: answer.data } : { failure: failureOf(response, json) }
}

function failureOf(response: Response | undefined, json: unknown): Failure {
  const message = refusalSchema.safeParse(json).data?.error.message
  // A proxy in front of Cairn may have a smaller limit of its own.
  if (response?.status === 413)
    return { type: 'refused', message: message ?? 'This is too large for the server to take.' }
  if (!response || !message || response.status >= 500) return { type: 'unreachable' }
  if (response.status !== 429) return { type: 'refused', message }
  const seconds = Number(response.headers.get('Retry-After')) || 60
  return { type: 'postponed', until: Date.now() + seconds * 1000 }
}
