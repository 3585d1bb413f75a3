import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import startTemporaryPostgres from '#server/testing/temporary-postgres.ts'
import { buildIfStale, DIST } from '../../scripts/build-if-stale.js'
import { findChromium, findHeadlessShell } from '../../scripts/find-chromium.js'
import { ROOT } from '../../scripts/run.js'
import { BUILD } from './build-folder.ts'

export default async function globalSetup() {
  const chromium = await findChromium()
  process.env.CAIRN_HEADLESS_SHELL = findHeadlessShell() ?? chromium
  process.env.CAIRN_CHROMIUM = chromium
  buildIfStale(BUILD)
  // A server built outside the checkout still has to find its packages.
  const packages = join(BUILD, 'node_modules')
  if (BUILD !== DIST && !existsSync(packages)) symlinkSync(join(ROOT, 'node_modules'), packages, 'junction')
  return startTemporaryPostgres()
}
