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

export const unavailable = () =>
  new ApiError(503, 'unavailable', 'The server cannot reach its database. Try again shortly.')

export const notFound = () => new ApiError(404, 'not-found', 'There is nothing at this address.')

export const invalid = (field: string, message: string) =>
  new ApiError(400, 'invalid', `${field}: ${message}`)
