import { Hono } from 'hono'
import type { Pool } from 'pg'
import { readPage } from '../read-page.ts'

export const plainRoutes = (pool: Pool) =>
  new Hono()
    .get('/issues', async (c) => c.json(await readPage(pool, Number(c.req.query('below')) || undefined)))
    .post('/issues/:number', async (c) => {
      const values = [c.req.param('number'), await c.req.json()]
      await pool.query('UPDATE baseline.issues SET doc = doc || $2 WHERE number = $1', values)
      return c.body(null, 204)
    })
