import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { credentialsOf } from '../../e2e/support/api-client.ts'
import { seedTables } from '../baselines/seed-tables.ts'
import { counted, listed, syncStatus } from '../browser/goals.ts'
import { OWNER } from './seed-site.ts'
import type { Stage } from './stage.ts'

export const COPY_PATIENCE_MS = 20 * 60_000

/** This file in a profile says that it holds the whole copy. */
export const filledMark = ({ site }: Stage, profile: string) => join(site.folder, profile, 'filled')

/** A new device that has followed a link to the tracker, and is one Enter from signing in. */
export async function aboutToSignIn(stage: Stage, profile: string) {
  const tab = await stage.launch('cairn', { profile, asNewDevice: true })
  const { email, password } = credentialsOf(OWNER)
  await tab.page.goto(stage.listPath)
  await tab.page.click('nav a[href="/sign-in"]')
  await tab.page.fill('[name="email"]', email)
  await tab.page.fill('[name="password"]', password)
  await tab.page.evaluate(() => navigator.serviceWorker.ready)
  return tab
}

/** Fills the subject's kept profile, and tells how long that took. */
export async function copyToNewDevice(stage: Stage, subject: 'cairn' | 'plain' | 'replicache') {
  const ms = await (subject === 'cairn' ? copyCairn(stage) : copyBaseline(stage, subject))
  await writeFile(filledMark(stage, subject), '')
  return ms
}

async function copyCairn(stage: Stage) {
  const tab = await aboutToSignIn(stage, 'cairn')
  const goal = [...syncStatus('Synced'), ...listed(stage.data)]
  const { ms } = await stage.profiled('first-copy', tab, () => tab.timeKey('Enter', goal, COPY_PATIENCE_MS))
  await tab.idle()
  await tab.close()
  return ms
}

async function copyBaseline(stage: Stage, subject: 'plain' | 'replicache') {
  await seedTables(stage.databaseUrl, stage.data)
  const tab = await stage.launch(subject, { asNewDevice: true })
  await tab.visit('/?new', [{ selector: 'button' }])
  await tab.page.focus('button')
  const failure = new Promise<never>((_, reject) => tab.page.on('pageerror', reject))
  const goal = [...syncStatus('Synced'), ...counted(stage.data)]
  const { ms } = await Promise.race([tab.timeKey('Enter', goal, COPY_PATIENCE_MS), failure])
  await tab.close()
  return ms
}
