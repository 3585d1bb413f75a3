import { execFile } from 'node:child_process'
import { chmod, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect } from '@playwright/test'
import { DIST } from '../../scripts/build-if-stale.js'
import { ROOT } from '../../scripts/run.js'
import { BUILD } from './build-folder.ts'
import { test as base } from './fixtures.ts'
import { createTestServer } from './test-server.ts'

const SHIPPED =
  /^(package\.json|README\.md|LICENSE|dist\/(client\/.+|server\/.+\.js|third-party-licences\.md))$/

/** An empty setting counts as unset, so these undo what other tests' servers are given. */
const AS_INSTALLED = { DATABASE_URL: '', CAIRN_SIGNUP: '', CAIRN_DATA_DIR: 'data' }

const npm = (cwd: string, ...args: string[]) => promisify(execFile)('npm', args, { cwd })

/** Its `server` is the `cairn` of the packed tarball, installed outside the checkout, on the embedded database. */
export const test = base.extend({
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use, testInfo) => {
      const folder = await mkdtemp(join(tmpdir(), 'cairn-'))
      const program = join(folder, 'node_modules/.bin/cairn')
      const server = await createTestServer(AS_INSTALLED, { program, cwd: folder })
      try {
        await install(folder)
        await server.start()
        await use(server)
      } finally {
        await server.dispose()
        if (testInfo.status !== testInfo.expectedStatus)
          await testInfo.attach('server', { body: server.output() })
        await rm(folder, { recursive: true })
      }
    },
    { scope: 'test', timeout: 300_000 },
  ],
})

async function install(folder: string) {
  // For root, PostgreSQL runs as another user.
  await chmod(folder, 0o755)
  // npm packs dist/, which needs no building if it is the build under test.
  await npm(ROOT, 'pack', `--pack-destination=${folder}`, `--ignore-scripts=${BUILD === DIST}`)
  const [tarball] = await readdir(folder)

  // The checkout's own versions are the ones in npm's cache.
  const lock = JSON.parse(await readFile(join(ROOT, 'package-lock.json'), 'utf8'))
  const needed = Object.entries<{ dev?: true }>(lock.packages).filter(([path, { dev }]) => path && !dev)
  const packages = { '': {}, ...Object.fromEntries(needed) }
  await writeFile(join(folder, 'package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages }))
  await writeFile(join(folder, 'package.json'), '{}')
  // With no install scripts, which is how the strictest npm would have it.
  await npm(
    folder,
    'install',
    `./${tarball}`,
    '--prefer-offline',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
  )

  const installed = join(folder, 'node_modules/cairn-tracker')
  const files = (await readdir(installed, { recursive: true })).filter((path) => !/^dist(\/\w+)?$/.test(path))
  expect(files.filter((path) => !SHIPPED.test(path))).toEqual([])
  const licences = await readFile(join(installed, 'dist/third-party-licences.md'), 'utf8')
  // One each from the app, a worker, the service worker, the server and the font.
  for (const text of ['## react ', '## chardet ', '## workbox-core ', '## hono ', 'SIL OPEN FONT LICENSE'])
    expect(licences).toContain(text)
}
