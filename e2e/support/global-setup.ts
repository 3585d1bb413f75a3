import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import startTemporaryPostgres from '#server/testing/temporary-postgres.ts'
import { buildIfStale, DIST } from '../../scripts/build-if-stale.js'
import { findChromium } from '../../scripts/find-chromium.js'
import { ROOT } from '../../scripts/run.js'
import { BUILD } from './build-folder.ts'

export default async function globalSetup() {
  process.env.CAIRN_CHROMIUM = await findChromium()
  buildIfStale(BUILD)
  // A server built outside the checkout still has to find its packages.
  const packages = join(BUILD, 'node_modules')
  if (BUILD !== DIST && !existsSync(packages)) symlinkSync(join(ROOT, 'node_modules'), packages, 'junction')
  return startTemporaryPostgres()
}
