import type { HonoRequest } from 'hono'
import { createMiddleware } from 'hono/factory'
import { ApiError } from './api-error.ts'

const READS = ['GET', 'HEAD', 'OPTIONS']

/** Holds with no cookie too, or any web page could make itself the first account of a new server. */
export const refuseForeignWrites = (publicUrl: string | undefined) =>
  createMiddleware(async (c, next) => {
    if (!READS.includes(c.req.method) && isForeign(c.req, publicUrl)) {
      throw new ApiError(
        403,
        'foreign-origin',
        'This request came from another site. If Cairn is behind a proxy, set CAIRN_URL to its public address.',
      )
    }
    await next()
  })

function isForeign(request: HonoRequest, publicUrl: string | undefined): boolean {
  // Browsers vouch for this themselves, whatever a proxy does to the host, but not over plain HTTP.
  const site = request.header('Sec-Fetch-Site')
  if (site) return site !== 'same-origin' && site !== 'none'

  // A browser names the origin of every write, so one without is a script's, sending its own credentials.
  const origin = request.header('Origin')
  if (origin === undefined || origin === publicUrl) return false
  if (!URL.canParse(origin)) return true

  const { host } = new URL(origin)
  const isDowngrade = publicUrl !== undefined && host === new URL(publicUrl).host
  return isDowngrade || host !== new URL(request.url).host
}
