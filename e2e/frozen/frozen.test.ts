import 'fake-indexeddb/auto'
import { readdirSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { IDBFactory } from 'fake-indexeddb'
import { afterEach, expect, onTestFinished, test, vi } from 'vitest'
import { tryAgain } from '#client/report/storage/outbox.ts'
import { unsent } from '#client/report/storage/shelves.ts'
import { restoreExtras } from '#client/store/archive/restore-extras.ts'
import { readAttention } from '#client/store/attention.ts'
import { createTracker } from '#client/store/create.ts'
import { readDraft } from '#client/store/drafts.ts'
import { readContent } from '#client/store/files/stored-files.ts'
import { TrackerIndex } from '#client/store/tracker-index.ts'
import { readCounts } from '#client/store/unsynced-work.ts'
import { readSetting } from '#client/sync/device-settings.ts'
import { wireClient } from '#server/sync/testing/wire-client.ts'
import { bytesOf, joined, read } from '#shared/archive/testing/bench.ts'
import { mapImport } from '#shared/import/map-import.ts'
import { planImport } from '#shared/import/plan-import.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { DEFINITIONS } from '#shared/operations/registry.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { connectDevice, replicaIn } from '../simulation/connect-device.ts'
import { startRestorableServer } from '../simulation/restorable-server.ts'
import { loadBrowser } from './browser-storage.ts'
import { currentFixtures, FIXTURES, type Format } from './formats.ts'

// If one of these fails, the code has stopped reading what users have. Mend the code, never the fixture.

const SERVER_ONLY = ['member.join', 'member.rename', 'issue.report', 'comment.answer']

const every = (format: Format) => readdirSync(FIXTURES).filter((name) => name.startsWith(`${format}-`))
const textOf = (fixture, file) => readFile(join(FIXTURES, fixture, file), 'utf8')
const named = (docs, name) => [...docs.values()].find((doc) => (doc.title ?? doc.name) === name)
const bodies = ({ comments }) => comments.map(({ body }) => body)

afterEach(() => void vi.unstubAllGlobals())

/** Ada signs in afresh, since the sessions in a fixture expire. */
async function openServer(fixture) {
  const server = await startRestorableServer(join(FIXTURES, fixture, 'server.gz'))
  onTestFinished(server.dispose)
  const ada = await server.signIn('Ada')
  const download = async (tracker, { attachments }) =>
    (await ada.fetch(`${attachmentsPath(tracker.id)}/${attachments[0].id}`)).text()
  return { server, ada, download, pullAll: () => wireClient(ada).pullAll() }
}

async function titlesListed(replica, trackerId) {
  const index = new TrackerIndex(replica, trackerId)
  await vi.waitUntil(() => index.get().loaded, { timeout: 30_000, interval: 5 })
  index.close()
  return index.get().summaries.map(({ title }) => title)
}

test('the current version of every format has a fixture', async () => {
  const missing = Object.values(await currentFixtures()).filter(
    (name) => !readdirSync(FIXTURES).includes(name),
  )
  expect(missing, 'Run: npx tsx e2e/frozen/write-fixtures.ts').toEqual([])

  const { operations } = JSON.parse(await textOf((await currentFixtures()).push, 'request.json'))
  const unused = DEFINITIONS.filter(({ name }) => !operations.some((operation) => operation.name === name))
  expect(
    unused.map(({ name }) => name),
    'Add these to every-operation.ts',
  ).toEqual([])
})

test.each(every('backup'))('%s restores, with its accounts, members, issues and files', async (fixture) => {
  const { download, pullAll } = await openServer(fixture)
  const docs = await pullAll()
  const [garden, issue] = [named(docs, 'Garden'), named(docs, 'Weed the beds')]
  expect(garden.members).toMatchObject([
    { name: 'Ada', role: 'owner' },
    { name: 'Bo', role: 'editor' },
  ])
  expect([issue.number, issue.body, bodies(issue)]).toEqual([
    1,
    'Beans 🌱\nשעועית',
    ['I have a hoe', 'And a rake'],
  ])
  expect(await download(garden, issue)).toBe('Three beds')
})

test.each(every('device'))('%s opens with all of its work, which then syncs', async (fixture) => {
  const { indexedDB, localStorage } = await loadBrowser(await textOf(fixture, 'browser.json'))
  vi.stubGlobal('localStorage', localStorage)
  const { ada, download, pullAll } = await openServer(fixture)
  const before = await pullAll()
  const [garden, issue] = [named(before, 'Garden'), named(before, 'Weed the beds')]
  expect(readSetting('account')).toEqual(ada.account)

  const local = replicaIn(indexedDB, LOCAL_PERSON)
  expect(await titlesListed(local, (await local.db.trackers.toArray())[0].id)).toEqual(['Buy seeds'])

  const { replica, sync } = connectDevice(ada, indexedDB)
  expect(await titlesListed(replica, garden.id)).toEqual(['Mend the fence', 'Weed the beds'])
  expect(await readDraft(replica, `${garden.id}/new-issue`)).toEqual({ title: 'Half a thought' })
  expect(await readDraft(replica, `${garden.id}/issue/${issue.id}/comment`)).toEqual({
    body: 'The last keystrokes',
  })
  expect(await readCounts(replica)).toMatchObject({ pending: 5, attention: 1 })

  await sync()
  const after = await pullAll()
  expect(after.get(issue.id).body).toBe('Beans 🌱\nשעועית\nLeeks')
  expect(bodies(after.get(issue.id))).toEqual(['I have a hoe', 'And a rake', 'Written offline'])
  expect(await download(garden, named(after, 'Mend the fence'))).toBe('Two metres')
  expect((await replica.db.issues.get([garden.id, issue.id])).doc).toEqual(after.get(issue.id))
  expect(await readCounts(replica)).toMatchObject({ pending: 0, lost: 0 })
  expect(await readAttention(replica)).toMatchObject([[{ operation: { args: { body: 'Said too late' } } }]])
})

test.each(every('archive'))('%s imports, with its files and unsent work', async (fixture) => {
  const text = gunzipSync(await readFile(join(FIXTURES, fixture, 'garden.cairn.jsonl.gz')))
  const replica = replicaIn(new IDBFactory(), { id: crypto.randomUUID(), name: 'Ada' })
  const trackerId = await createTracker(replica, 'Copy')
  const { doc: tracker } = await replica.db.trackers.get(trackerId)
  const data = mapImport(await read(text), {}, tracker)
  for (const { intents } of planImport(data, tracker, new Map(), 1)) await replica.commit(...intents)
  await joined(restoreExtras(replica, trackerId, data.archive, bytesOf(text)))

  const issue = named(
    (await replica.db.issues.toArray()).map(({ doc }) => doc),
    'Weed the beds',
  )
  expect(await titlesListed(replica, trackerId)).toEqual(['Mend the fence', 'Weed the beds'])
  expect([issue.body, bodies(issue)]).toEqual([
    'Beans 🌱\nשעועית\nLeeks',
    ['I have a hoe', 'Written offline'],
  ])
  expect(await (await readContent(replica, trackerId, issue.attachments[0].id)).text()).toBe('Three beds')
  expect(await readDraft(replica, `${trackerId}/new-issue`)).toEqual({ title: 'Half a thought' })
  expect(await readAttention(replica)).toMatchObject([[{ operation: { args: { body: 'Said too late' } } }]])
})

test.each(every('push'))('%s is applied, apart from what only the server may write', async (fixture) => {
  const { ada, pullAll } = await openServer(fixture)
  const request = JSON.parse(await textOf(fixture, 'request.json'))
  const { verdicts } = await (await ada.post('/api/sync/push', request)).json()
  const outcomes = new Map(verdicts.map(({ id, status, code }) => [id, code ?? status]))
  expect(request.operations.map(({ id, name }) => [name, outcomes.get(id)])).toEqual(
    request.operations.map(({ name }) => [name, SERVER_ONLY.includes(name) ? 'forbidden' : 'applied']),
  )

  const docs = await pullAll()
  const orchard = named(docs, 'Orchard')
  expect([named(docs, 'Garden'), named(docs, 'Shed'), named(docs, 'Spam')].filter(Boolean)).toEqual([])
  expect(orchard).toMatchObject({
    labels: [{ name: 'harvest' }],
    milestones: [{ name: 'Autumn' }],
    fields: [{ name: 'Row' }],
    choices: [{ name: 'West' }],
    views: [{ name: 'Open', query: 'is:open' }],
    templates: [{ body: 'Which row?' }],
  })
  expect(named(docs, 'Pick and prune')).toMatchObject({
    statusId: named(orchard.statuses, 'Ripening').id,
    priority: 'high',
    labelIds: [orchard.labels[0].id],
    assignees: [ada.account.id],
    fields: { [orchard.fields[0].id]: orchard.choices[0].id },
    comments: [{ body: 'Bring two ladders' }, { purged: true }],
    conflicts: [],
    deletedAt: null,
  })
  expect(bodies(named(docs, 'Net the plums'))).toEqual(['Birds!'])
  expect(docs.get(ada.account.id).views).toMatchObject([{ name: 'Mine', layout: 'board' }])
})

test.each(every('pull'))('%s is answered with what came after its cursor', async (fixture) => {
  const { ada } = await openServer(fixture)
  const request = JSON.parse(await textOf(fixture, 'request.json'))
  const [[trackerId, { version }]] = Object.entries(request.cursors)
  const { streams } = await (await ada.post('/api/sync/pull', request)).json()
  expect(streams.find(({ streamId }) => streamId === trackerId)).toMatchObject({
    status: 'page',
    cursor: { version: version + 1 },
    issues: [{ doc: { comments: [{ body: 'I have a hoe' }, { body: 'And a rake' }] } }],
  })
})

test.each(every('reporter'))('%s sends its report and the answer behind it', async (fixture) => {
  const { server, pullAll } = await openServer(fixture)
  vi.stubGlobal('indexedDB', (await loadBrowser(await textOf(fixture, 'browser.json'))).indexedDB)
  vi.stubGlobal('fetch', server.visitor().fetch)
  vi.stubGlobal('location', new URL('http://localhost'))
  const [first] = await unsent.all()
  tryAgain(first.id)
  await expect.poll(unsent.all, { timeout: 30_000 }).toEqual([])
  expect(bodies(named(await pullAll(), 'The gate sticks'))).toEqual(['Only when it rains'])
})
