import { join } from 'node:path'
import { spawnServer } from '#server/testing/server-process.ts'
import type { Subject } from '../options.ts'
import { BASELINES } from './builds.ts'
import { peakMbIn, REPORT_PEAK_MEMORY } from './peak-memory.ts'
import type { Run } from './start-run.ts'

export type Server = Awaited<ReturnType<typeof startServer>>

/** A subject's server, as a process of its own on loopback. */
export async function startServer(run: Run, subject: Subject, databaseUrl: string) {
  if (subject !== 'cairn') await run.buildOnce(subject)
  const settings = { HOST: '127.0.0.1', PORT: '0', DATABASE_URL: databaseUrl }
  const server =
    subject === 'cairn'
      ? spawnServer([...REPORT_PEAK_MEMORY, run.cli], {
          ...settings,
          CAIRN_SIGNUP: 'open',
          CAIRN_APP_DIR: run.appOf(subject),
        })
      : spawnServer(['--import', 'tsx', join(BASELINES, 'serve.ts'), subject, run.appOf(subject)], settings)
  const port = Number(new URL(await server.ready()).port)
  const stop = () => server.end('SIGTERM')

  return {
    port,
    url: `http://127.0.0.1:${port}`,
    stop,
    /** Of Cairn's server only. */
    async stopForPeakMb() {
      await stop()
      return peakMbIn(server.output())
    },
  }
}
