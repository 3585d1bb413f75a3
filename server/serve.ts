import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { checkProvider } from './accounts/providers.ts'
import { createApp } from './app.ts'
import { startEmbeddedDatabase } from './embedded/embedded-database.ts'
import { checkPort, listen } from './http/listen.ts'
import type { JobRunner } from './jobs/job-runner.ts'
import { setUpReaders, startJobs } from './jobs/start-jobs.ts'
import { createLog, type Log } from './log.ts'
import type { Settings } from './settings.ts'
import { reasonOf, StartupError } from './startup-error.ts'
import { listenForChanges } from './store/changes.ts'
import { checkConnection } from './store/check-connection.ts'
import { createCommandPool, createPool } from './store/database.ts'
import { MIGRATIONS, migrate } from './store/migrate.ts'

/** Runs the server until it is told to stop. Whatever it started is stopped too, even if starting fails. */
export async function serve(settings: Settings): Promise<void> {
  // These stay on, since npm repeats the terminal's signal and the second must not cut the shutdown short.
  const stopRequested = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve)
  })
  if (!existsSync(join(settings.appDir, 'index.html'))) {
    throw new StartupError(
      `There is no built app in ${settings.appDir}. Run "npm run build", or check CAIRN_APP_DIR.`,
    )
  }
  await checkPort(settings)
  if (settings.databaseUrl) await checkConnection(settings.databaseUrl)
  const log = createLog(settings.logLevel)

  await withDatabase(settings, log, async (databaseUrl) => {
    await upgrade(databaseUrl, settings)
    const pool = createPool(databaseUrl)
    try {
      await setUpReaders({ pool, settings })
      const changes = listenForChanges(pool, log)
      let server: Awaited<ReturnType<typeof listen>> | undefined
      let jobs: JobRunner | undefined
      try {
        server = await listen(await createApp({ pool, changes, settings, log }), settings)
        jobs = await startJobs({ pool, settings, log }, settings.publicUrl ?? server.url)
        exitOnUncaught(log)
        announce(server.url, settings)
        const stopping = new AbortController()
        checkProvider(settings, log, stopping.signal)
        await stopRequested
        stopping.abort()
      } finally {
        // Together: event streams are requests that would otherwise never finish.
        await Promise.all([server?.close(), changes.close(), jobs?.stop()])
      }
    } finally {
      await pool.end()
    }
  })
}

/** It has a pool without deadlines, because a large upgrade can keep the database too busy to answer a probe in time. */
async function upgrade(databaseUrl: string, settings: Settings) {
  const pool = createCommandPool(databaseUrl)
  try {
    await migrate(pool, MIGRATIONS, settings.databaseUrl ? undefined : settings.dataDir)
  } catch (error) {
    if (error instanceof StartupError) throw error
    throw new StartupError(`Cannot use the database (${reasonOf(error)}). Check DATABASE_URL.`)
  } finally {
    await pool.end()
  }
}

async function withDatabase(settings: Settings, log: Log, work: (url: string) => Promise<void>) {
  if (settings.databaseUrl) return work(settings.databaseUrl)
  const database = await startEmbeddedDatabase(settings.dataDir, (err) =>
    log.error({ err }, 'The embedded PostgreSQL is down'),
  )
  await work(database.url).finally(database.stop)
}

/** Node would print all of the error's fields, and a database error's hold whole rows. */
function exitOnUncaught(log: Log) {
  process.on('uncaughtException', (err) => {
    log.fatal({ err }, 'The server stopped on an unexpected error')
    process.exit(1)
  })
}

function announce(url: string, { publicUrl, databaseUrl, dataDir }: Settings) {
  console.log(`Cairn is running at ${url}${publicUrl ? ` for ${publicUrl}` : ''}`)
  console.log(`Its data is in ${databaseUrl ? 'the PostgreSQL at DATABASE_URL' : dataDir}`)
}
