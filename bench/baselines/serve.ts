// Serves one baseline: its name and its built app's folder are the arguments.
import { serve } from '@hono/node-server'
import { serveStatic } from '@hono/node-server/serve-static'
import { Hono } from 'hono'
import { compress } from 'hono/compress'
import pg from 'pg'
import { plainRoutes } from './plain/routes.ts'
import { replicacheRoutes } from './replicache/routes.ts'

const [name, root] = process.argv.slice(2)
const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })

const app = new Hono().use(compress())
if (name === 'plain') app.route('/api', plainRoutes(pool))
if (name === 'replicache') app.route('/api', replicacheRoutes(pool))
app.use(serveStatic({ root }))

// It says that it is ready in the words that Cairn's server does.
serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) =>
  console.log(`The baseline is running at http://127.0.0.1:${port}\nIts data is in PostgreSQL.`),
)
