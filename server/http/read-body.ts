import type { Context } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { en } from 'zod/locales'
import type * as z from 'zod/mini'
import { ApiError, invalid } from './api-error.ts'

const MAX_DEPTH = 32
const { localeError } = en()

export const limitBody = (what: string, maxBytes: number) =>
  bodyLimit({
    maxSize: maxBytes,
    onError() {
      const size = maxBytes >= 2 ** 20 ? `${maxBytes / 2 ** 20} MB` : `${maxBytes / 1024} kB`
      throw new ApiError(413, 'too-large', `${what} can be at most ${size}.`)
    },
  })

/** The request's JSON, or a 400 that names the field at fault. */
export async function readBody<T>(c: Context, schema: z.ZodMiniType<T>): Promise<T> {
  const json: unknown = await c.req.json().catch(() => {
    throw new ApiError(400, 'invalid', 'The request’s body is not JSON.')
  })
  if (isDeeperThan(json, MAX_DEPTH)) {
    throw new ApiError(400, 'invalid', `The request’s body is nested more than ${MAX_DEPTH} levels deep.`)
  }
  return readInput(json, schema)
}

export function readInput<T>(input: unknown, schema: z.ZodMiniType<T>): T {
  const parsed = schema.safeParse(input, { error: localeError })
  if (parsed.success) return parsed.data
  const [issue] = parsed.error.issues
  if (issue?.code === 'unrecognized_keys')
    throw invalid([...issue.path, issue.keys[0]].join('.'), 'There is no such field.')
  throw invalid(issue?.path.join('.') || 'request', issue?.message ?? 'Invalid input')
}

const isDeeperThan = (value: unknown, depth: number): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (depth === 0 || Object.values(value).some((member) => isDeeperThan(member, depth - 1)))
