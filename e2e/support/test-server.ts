import { join } from 'node:path'
import { freePort } from '#server/embedded/free-port.ts'
import { type ServerProcess, spawnServer } from '#server/testing/server-process.ts'
import { createEmptyDatabase } from '#server/testing/temporary-postgres.ts'
import { BUILD } from './build-folder.ts'

export type TestServer = Awaited<ReturnType<typeof createTestServer>>

/** A `cairn` command, by default the built one, on a port and a database of its own. It does nothing until started. */
export async function createTestServer(
  settings: Record<string, string>,
  { program = join(BUILD, 'server/cli.js'), cwd }: { program?: string; cwd?: string } = {},
) {
  const database = await createEmptyDatabase()
  const port = await freePort()
  const current = { PORT: String(port), DATABASE_URL: database.url, CAIRN_SIGNUP: 'open', ...settings }
  const runs: ServerProcess[] = []
  let currentProgram = program
  let wasEnded = false
  const end = async (signal: NodeJS.Signals) => {
    wasEnded ||= runs.length > 0
    return runs.at(-1)?.end(signal)
  }

  return {
    url: `http://127.0.0.1:${port}`,
    port,
    databaseUrl: database.url,
    /** All that it has printed, over every start. */
    output: () => runs.map((run) => run.output()).join(''),
    /** Starts on the same port, stopping first if need be. The changes and the program hold for later starts too. */
    async start(changes: Record<string, string> = {}, nextProgram = currentProgram) {
      await end('SIGTERM')
      currentProgram = nextProgram
      const run = spawnServer([currentProgram], Object.assign(current, changes), cwd)
      runs.push(run)
      await run.ready()
    },
    /** Gives the exit code. */
    stop: () => end('SIGTERM'),
    kill: () => end('SIGKILL'),
    /** It has run without a stop, on the usual settings, so another test can have it once it is emptied. */
    isReusable: () => !wasEnded && Object.keys(settings).length === 0,
    async dispose() {
      // Only a server that is asked to stop takes an embedded database with it.
      await end(current.DATABASE_URL ? 'SIGKILL' : 'SIGTERM')
      await database.drop()
    },
  }
}
