import { chmod, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { spawnServer } from '#server/testing/server-process.ts'
import { buildReleased } from '../../scripts/build-released.js'
import type * as everyOperation from '../frozen/every-operation.ts'
import type * as apiClient from './api-client.ts'
import { BUILD } from './build-folder.ts'
import { test as base } from './sync-fixtures.ts'
import { createTestServer } from './test-server.ts'

/** Today's `cairn` command. */
export const TODAY = join(BUILD, 'server/cli.js')

/**
 * The released `cairn` command, and the released commit's own test helpers. Those know only the released protocol and
 * operations, and check every answer against the released schemas, whatever today's code becomes.
 */
export type Released = typeof apiClient & typeof everyOperation & { program: string }

/** Runs a `cairn` command to its end, and returns what it printed. */
export async function runCairn(program: string, args: string[], settings: Record<string, string> = {}) {
  const command = spawnServer([program, ...args], settings)
  if ((await command.exited) !== 0) throw new Error(`cairn ${args[0]} failed: ${command.output()}`)
  return command.output()
}

/** Its `server` starts as the released one, on the embedded database in `folder`/data. */
export const test = base.extend<{ folder: string }, { released: Released }>({
  released: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const program = buildReleased()
      const load = (path: string) => import(pathToFileURL(join(program, '../../..', path)).href)
      const helpers = [await load('e2e/support/api-client.ts'), await load('e2e/frozen/every-operation.ts')]
      await use(Object.assign({ program }, ...helpers))
    },
    { scope: 'worker', timeout: 900_000 },
  ],

  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async folder({}, use) {
    const folder = await mkdtemp(join(tmpdir(), 'cairn-'))
    // For root, PostgreSQL runs as another user.
    await chmod(folder, 0o755)
    await use(folder)
    await rm(folder, { recursive: true })
  },

  async server({ released, folder }, use, testInfo) {
    const embedded = { DATABASE_URL: '', CAIRN_DATA_DIR: join(folder, 'data') }
    const server = await createTestServer(embedded, { program: released.program })
    try {
      await server.start()
      await use(server)
    } finally {
      await server.dispose()
      if (testInfo.status !== testInfo.expectedStatus)
        await testInfo.attach('server', { body: server.output() })
    }
  },

  api: async ({ released, server }, use) => use(await released.signUpByApi(server.url, 'Ada')),
  tracker: async ({ released, api, issueCount }, use) => use(await released.seedTracker(api, issueCount)),
})
