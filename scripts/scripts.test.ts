import { mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#server/testing/temporary-folder.ts'
import { fingerprint } from './build-if-stale.js'
import { findChromium } from './find-chromium.js'
import { isInstalled } from './install-if-needed.js'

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
