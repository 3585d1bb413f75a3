import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { listed, SHELL_SHOWN, syncStatus } from '../browser/goals.ts'
import { ORIGIN } from '../browser/launch-chromium.ts'
import type { Subject } from '../options.ts'
import { copyToNewDevice, filledMark } from './copy-to-new-device.ts'
import type { Stage } from './stage.ts'

/** Chromium keeps a script's compiled code only after running it a few times. */
const WARMING_LOADS = 3

/** Leaves the subject's kept profile with the whole copy and this run's build. */
export async function prepareProfile(stage: Stage, subject: Subject) {
  if (subject !== 'shell' && !existsSync(filledMark(stage, subject))) await copyToNewDevice(stage, subject)
  if (subject === 'cairn' || subject === 'shell') await installBuild(stage, subject)
}

async function installBuild(stage: Stage, subject: 'cairn' | 'shell') {
  if (subject === 'shell') await stage.run.buildOnce(subject)
  // A service worker lists every file of its build, with its hash.
  const worker = await readFile(join(stage.run.appOf(subject), 'sw.js'), 'utf8')
  const installed = join(stage.site.folder, subject, 'installed-sw.js')
  if (existsSync(installed) && (await readFile(installed, 'utf8')) === worker) return

  const tab = await stage.launch(subject)
  const session = await tab.context.newCDPSession(tab.page)
  await session.send('Storage.clearDataForOrigin', {
    origin: ORIGIN,
    storageTypes: 'service_workers,cache_storage',
  })
  for (let load = 0; load < WARMING_LOADS; load++) {
    if (subject === 'shell') await tab.visit('/', SHELL_SHOWN)
    else await tab.visit(stage.listPath, [...listed(stage.data), ...syncStatus('Synced')])
    await tab.page.evaluate(() => navigator.serviceWorker.ready)
  }
  await tab.close()
  await writeFile(installed, worker)
}
