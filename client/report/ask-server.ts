import * as z from 'zod/mini'
import { fetchWhileMoving } from '#client/sync/fetch-while-moving.ts'

const refusalSchema = z.object({ error: z.object({ code: z.optional(z.string()), message: z.string() }) })

export type Failure =
  | { type: 'unreachable' }
  | { type: 'postponed'; until: number }
  | { type: 'refused'; message: string; code?: string }

export const isRefusal = (failure: Failure | undefined, code: string) =>
  failure?.type === 'refused' && failure.code === code

type Outcome<T> = { value: T; failure?: undefined } | { value?: undefined; failure: Failure }

/** Only Cairn's own JSON counts as an answer: a Wi-Fi portal's page is neither a receipt nor a refusal. */
export async function askServer<T>(
  path: string,
  schema: z.ZodMiniType<T>,
  body?: object,
): Promise<Outcome<T>> {
  const response = await fetchWhileMoving(`${location.origin}/api/v1/${path}`, {
    method: body ? 'POST' : 'GET',
    body,
  }).catch(() => undefined)
  const json: unknown = await response?.json().catch(() => undefined)
  const answer = schema.safeParse(json)
  return response?.ok && answer.success ? { value: answer.data } : { failure: failureOf(response, json) }
}

function failureOf(response: Response | undefined, json: unknown): Failure {
  const { code, message } = refusalSchema.safeParse(json).data?.error ?? {}
  // A proxy in front of Cairn may have a smaller limit of its own.
  if (response?.status === 413)
    return { type: 'refused', message: message ?? 'This is too large for the server to take.' }
  if (!response || !message || response.status >= 500) return { type: 'unreachable' }
  if (response.status !== 429) return { type: 'refused', message, code }
  const seconds = Number(response.headers.get('Retry-After')) || 60
  return { type: 'postponed', until: Date.now() + seconds * 1000 }
}
