import { Hono } from 'hono'
import type { Pool } from 'pg'
import { readPage } from '../read-page.ts'

type Cookie = { order: number; copied: number; below: number | null }

const put = (key: string, value: unknown) => ({ op: 'put', key, value })
const padded = (number: number) => String(number).padStart(9, '0')

/** Each pull is the next page. Descriptions have keys of their own, so that a list need not read them. */
export const replicacheRoutes = (pool: Pool) =>
  new Hono().post('/pull', async (c) => {
    const { cookie } = await c.req.json<{ cookie: Cookie | null }>()
    if (cookie?.below === null) return c.json({ cookie, lastMutationIDChanges: {}, patch: [] })
    const { issues, comments, below } = await readPage(pool, cookie?.below)
    const next = { order: (cookie?.order ?? 0) + 1, copied: (cookie?.copied ?? 0) + issues.length, below }
    const patch = [
      ...issues.map(({ body: _, ...issue }) => put(`issue/${padded(issue.number)}`, issue)),
      ...issues.map(({ number, body }) => put(`description/${padded(number)}`, body)),
      ...comments.map((comment) => put(`comment/${padded(comment.issue)}/${padded(comment.id)}`, comment)),
      put('copied', next.copied),
      put('complete', below === null),
    ]
    return c.json({ cookie: next, lastMutationIDChanges: {}, patch })
  })
