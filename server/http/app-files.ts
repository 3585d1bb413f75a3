import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { etag } from 'hono/etag'
import { formPath } from '#shared/protocol/reports.ts'

const isHashed = (path: string) => path.startsWith('/assets/')
const namesAFile = (path: string) => isHashed(path) || /\.[^/]*$/.test(path)

/** Serves the built app. A missing file is a 404: HTML in a script's place would be cached as that script. */
export function appFiles(root: string) {
  const index = serveStatic({ root, path: 'index.html' })
  const reportPage = serveStatic({ root, path: 'report/index.html' })
  const pageAt = (path: string) => (path.startsWith(formPath('')) ? reportPage : index)
  return new Hono().get(
    '*',
    async (c, next) => {
      const isImmutable = isHashed(c.req.path)
      c.header('Cache-Control', isImmutable ? 'public, max-age=31536000, immutable' : 'no-cache')
      return isImmutable ? next() : etag()(c, next)
    },
    serveStatic({ root, precompressed: true }),
    (c, next) => (namesAFile(c.req.path) ? next() : pageAt(c.req.path)(c, next)),
  )
}
