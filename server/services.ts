import type { Log } from './log.ts'
import type { Settings } from './settings.ts'
import type { Changes } from './store/changes.ts'
import type { ServerPool } from './store/server-pool.ts'

/** What routes are built from. None of it holds state that another server process would lack. */
export type Services = { pool: ServerPool; changes: Changes; settings: Settings; log: Log }
