import { lstat, mkdir, readdir, symlink, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#server/testing/temporary-folder.ts'
import { fingerprint } from './build-if-stale.js'
import { findChromium } from './find-chromium.js'
import { isInstalled } from './install-if-needed.js'
import { undoGlobalLink } from './undo-global-link.js'

async function checkout() {
  const root = await temporaryFolder()
  async function write(path, content) {
    await mkdir(dirname(join(root, path)), { recursive: true })
    await writeFile(join(root, path), content, { mode: 0o755 })
  }
  return { root, write }
}

test('a build goes stale when a source changes, and not when a test or a document does', async () => {
  const { root, write } = await checkout()
  await write('client/app/main.tsx', 'one')
  const built = fingerprint(root)
  await write('client/app/main.test.ts', 'new')
  await write('README.md', 'new')
  expect(fingerprint(root)).toBe(built)
  await write('client/app/main.tsx', 'two')
  expect(fingerprint(root)).not.toBe(built)
})

test("packages are installed when missing or outdated, but not for another platform's", async () => {
  const { root, write } = await checkout()
  const list = (version, more = {}) =>
    JSON.stringify({ packages: { 'node_modules/pg': { version }, ...more } })
  await write(
    'package-lock.json',
    list('2', { '': {}, 'node_modules/fsevents': { version: '1', optional: true } }),
  )
  expect(isInstalled(root)).toBe(false)
  await write('node_modules/pg/index.js', '')
  await write('node_modules/.package-lock.json', list('1'))
  expect(isInstalled(root)).toBe(false)
  await write('node_modules/.package-lock.json', list('2'))
  expect(isInstalled(root)).toBe(true)
})

test('the browser is the one set, else the first on PATH that runs', async () => {
  const { root, write } = await checkout()
  await write('chromium', '#!/bin/sh\nexit 1')
  await write('google-chrome', '#!/bin/sh')
  await write('chosen', '#!/bin/sh')
  expect(await findChromium({ PATH: root })).toBe(join(root, 'google-chrome'))
  expect(await findChromium({ PATH: root, CAIRN_CHROMIUM: join(root, 'chosen') })).toBe(join(root, 'chosen'))
  await expect(findChromium({ PATH: root, CAIRN_CHROMIUM: join(root, 'none') })).rejects.toThrow(
    'CAIRN_CHROMIUM',
  )
})

test("a global link to npm's git clone becomes a folder with the server's packages, and `npm link`'s stays", async () => {
  const { root, write } = await checkout()
  const packages = { '': {}, 'node_modules/pg': {}, 'node_modules/vite': { dev: true } }
  await write('clone/package-lock.json', JSON.stringify({ name: 'cairn-tracker', packages }))
  for (const folder of ['clone/node_modules/pg', 'clone/node_modules/vite', 'lib/node_modules/npm'])
    await write(`${folder}/index.js`, '')
  const [clone, installed] = [join(root, 'clone'), join(root, 'lib/node_modules/cairn-tracker')]
  await symlink(clone, installed)

  undoGlobalLink(clone, { npm_config_global_prefix: root })
  expect((await lstat(installed)).isSymbolicLink()).toBe(true)
  undoGlobalLink(clone, { npm_config_global_prefix: root, _PACOTE_NO_PREPARE_: 'git+file:///cairn' })
  expect(await readdir(join(installed, 'node_modules'))).toEqual(['pg'])
})
