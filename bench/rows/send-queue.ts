import pg from 'pg'
import { listed, syncStatus } from '../browser/goals.ts'
import type { Tab } from '../browser/tab.ts'
import type { Dataset } from '../data/dataset.ts'
import { COPY_PATIENCE_MS } from '../stage/copy-to-new-device.ts'
import type { Stage } from '../stage/stage.ts'
import type { Row } from './row.ts'

const CHANGES = 10_000

async function untilQueued(tab: Tab, changes: Dataset) {
  await tab.until(syncStatus(`Offline ${changes.length.toLocaleString('en')} pending`), COPY_PATIENCE_MS)
  await tab.idle()
}

/** Times from reconnecting to "Synced". */
async function reconnect(tab: Tab) {
  await tab.watch('sent', syncStatus('Synced'))
  const since = await tab.now()
  await tab.context.setOffline(false)
  return (await tab.painted('sent', COPY_PATIENCE_MS)) - (await tab.firstAfter('online', since))
}

async function expectOnServer({ databaseUrl }: Stage, table: string, changes: Dataset) {
  const client = new pg.Client(databaseUrl)
  await client.connect()
  const { rows } = await client
    .query(`SELECT count(*)::int AS count FROM ${table} WHERE doc->>'priority' = 'high'`)
    .finally(() => client.end())
  if (rows[0].count !== changes.length) throw new Error(`${rows[0].count} changes reached the server.`)
}

async function sendFromCairn(stage: Stage, changes: Dataset) {
  const tab = await stage.launch('cairn')
  const oldest = new Date(changes.at(-1)?.createdAt ?? 0).toISOString().slice(0, 16)
  await tab.visit(stage.listPath + encodeURIComponent(`created:>=${oldest}`), [
    ...listed(changes),
    ...syncStatus('Synced'),
  ])
  await tab.context.setOffline(true)
  await tab.page.keyboard.press('ControlOrMeta+a')
  await tab.page.click('[aria-label="Selection"] [name="priority"]')
  await tab.page.fill('[aria-label="Search: Priority"]', 'High')
  await tab.page.keyboard.press('Enter')
  await untilQueued(tab, changes)
  const ms = await stage.profiled('send-queue', tab, () => reconnect(tab))
  await tab.close()
  await expectOnServer(stage, 'issues', changes)
  return ms
}

async function sendFromPlain(stage: Stage, changes: Dataset) {
  const tab = await stage.launch('plain')
  await tab.visit('/', listed(stage.data))
  await tab.context.setOffline(true)
  await tab.page.fill('[aria-label="Raise the priority of the first"]', String(changes.length))
  await tab.page.keyboard.press('Enter')
  await untilQueued(tab, changes)
  const ms = await reconnect(tab)
  await expectOnServer(stage, 'baseline.issues', changes)
  return ms
}

export const sendQueue: Row = {
  name: 'send-queue',
  at: 'middle',
  profiles: ['cairn', 'plain'],
  spoils: true,
  async measure(stage) {
    const changes = stage.data.slice(0, CHANGES)
    const samples = [await sendFromCairn(stage, changes)]
    const against = await stage.baseline('plain', async () => [await sendFromPlain(stage, changes)])
    const work = `Send ${changes.length.toLocaleString('en')} queued changes`
    return [{ work, unit: 'ms', samples, against, target: { atMostTimes: 1 / 5 } }]
  },
}
