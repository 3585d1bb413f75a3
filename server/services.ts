import type pg from 'pg'
import type { Log } from './log.ts'
import type { Settings } from './settings.ts'
import type { Changes } from './store/changes.ts'

/** What routes are built from. None of it holds state that another server process would lack. */
export type Services = { pool: pg.Pool; changes: Changes; settings: Settings; log: Log }
