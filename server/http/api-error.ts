import type { ContentfulStatusCode } from 'hono/utils/http-status'

/** Thrown from any route, it is answered as `{error: {code, message}}`. The message is for people to read. */
export class ApiError extends Error {
  readonly status: ContentfulStatusCode
  readonly code: string
  readonly headers: Record<string, string>

  constructor(status: ContentfulStatusCode, code: string, message: string, headers = {}) {
    super(message)
    this.status = status
    this.code = code
    this.headers = headers
  }
}

/** The database failed for a reason that the thrower does not know. The error handler looks for it. */
export class Unavailable extends ApiError {}

export const unavailable = () =>
  new Unavailable(503, 'unavailable', 'The server cannot reach its database. Try again shortly.')

export const tooMany = (reason: string, seconds: number) =>
  new ApiError(
    429,
    'too-many',
    `${reason} Try again in ${seconds === 1 ? 'a second' : `${seconds} seconds`}.`,
    {
      'Retry-After': String(seconds),
    },
  )

export const notFound = () => new ApiError(404, 'not-found', 'There is nothing at this address.')

export const invalid = (field: string, message: string) =>
  new ApiError(400, 'invalid', `${field}: ${message}`)
