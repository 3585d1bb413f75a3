import 'fake-indexeddb/auto'
import { randomUUID } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { IDBFactory } from 'fake-indexeddb'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { previewRescue } from '#client/features/import/rescue-preview.ts'
import { readAttention, retry } from '#client/store/attention.ts'
import { createIssue, createTracker } from '#client/store/create.ts'
import { draftText, readDraft, readDraftsAt, saveDraft } from '#client/store/drafts.ts'
import { addFile } from '#client/store/files/add-file.ts'
import { readContent } from '#client/store/files/stored-files.ts'
import { readLostWork, restoreLostWork } from '#client/store/lost-work.ts'
import { moveTracker } from '#client/store/move-tracker.ts'
import { readNotices } from '#client/store/notices.ts'
import { planRescue } from '#client/store/rescue/plan-rescue.ts'
import { readUnsyncedFile } from '#client/store/rescue/read-unsynced-file.ts'
import { restoreWork } from '#client/store/rescue/restore-work.ts'
import { readCounts } from '#client/store/unsynced-work.ts'
import { writeUnsyncedFile } from '#client/ui/download-unsynced-work.ts'
import { wireClient } from '#server/sync/testing/wire-client.ts'
import { bytesOf, joined, read } from '#shared/archive/testing/bench.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { uploadIdOf } from '#shared/recovery/upload-ids.ts'
import { connectDevice, replicaIn } from '../simulation/connect-device.ts'
import { startRestorableServer } from '../simulation/restorable-server.ts'
import { loadBrowser } from './browser-storage.ts'
import { FIXTURES } from './formats.ts'

const DEVICE = join(FIXTURES, 'device-2-settings-1')
/** What the first release downloaded on that fixture's device. Like a fixture, it is never edited. */
const RELEASED = join(FIXTURES, '../unsynced-work-as-released.json.gz')

let server, ada, bo, released

/** Node has no FileReader. */
class DataUrlReader {
  async readAsDataURL(blob) {
    this.result = `data:${blob.type};base64,${Buffer.from(await blob.arrayBuffer()).toString('base64')}`
    this.onload()
  }
}

beforeAll(async () => {
  vi.stubGlobal('FileReader', DataUrlReader)
  server = await startRestorableServer(join(DEVICE, 'server.gz'))
  ada = await server.signIn('Ada')
  bo = await server.signIn('Bo')
  released = gunzipSync(await readFile(RELEASED)).toString()
})
afterAll(async () => {
  vi.unstubAllGlobals()
  await server.dispose()
})

function openDevice(browser, indexedDB = new IDBFactory()) {
  const { replica: account = null, sync } = browser ? connectDevice(browser, indexedDB) : {}
  return { account, sync, device: replicaIn(indexedDB, LOCAL_PERSON) }
}

const download = async ({ account, device }) =>
  (await writeUnsyncedFile(account ? [account, device] : [device], '2026-01-01')).text()

/** Returns the preview. */
async function importInto(replicas, text) {
  const plan = await planRescue(await readUnsyncedFile(bytesOf(text)), replicas)
  await joined(restoreWork(plan))
  return previewRescue(plan)
}

const docsOf = async (table) => (await table.toArray()).map(({ doc }) => doc)
const named = (docs, name) => [...docs.values()].find((doc) => (doc.title ?? doc.name) === name)
const issueOn = async ({ db }, title) => named(await docsOf(db.issues), title)
const bodies = ({ comments }) => comments.map(({ body }) => body)
const comment = (replica, trackerId, issueId, body) =>
  replica.commit({ name: 'comment.add', trackerId, issueId, args: { commentId: randomUUID(), body } })

async function syncedTracker(name) {
  const old = openDevice(ada)
  const trackerId = await createTracker(old.account, name)
  const { id: issueId } = await createIssue(old.account, trackerId, { title: name, body: '10' })
  await old.sync()
  return { old, trackerId, issueId }
}

describe('the file that the first release wrote', () => {
  test('adds nothing on the device that it came from', async () => {
    const { indexedDB } = await loadBrowser(await readFile(join(DEVICE, 'browser.json'), 'utf8'))
    expect(await importInto(openDevice(ada, indexedDB), released)).toMatchObject({ items: 0, warnings: [] })
  })

  test('gives back device-only trackers before signing in, and says whose work is left', async () => {
    const wiped = openDevice(null)
    const { rows, warnings } = await importInto(wiped, released)
    expect(rows).toMatchObject([{ name: 'Notes', contents: '2 changes' }])
    expect(warnings).toEqual([expect.stringMatching(/account of Ada.*sign in/)])
    expect(await issueOn(wiped.device, 'Buy seeds')).toMatchObject({ number: 1 })
  })

  test('gives back all of its work on a wiped device, once however often it is imported', async () => {
    const wiped = openDevice(ada)
    await wiped.sync()
    await importInto(wiped, released)
    expect(await importInto(wiped, released)).toMatchObject({ items: 0 })
    await wiped.sync()
    expect(await importInto(wiped, released)).toMatchObject({ items: 0 })

    const docs = await wireClient(ada).pullAll()
    const [garden, weed, fence] = ['Garden', 'Weed the beds', 'Mend the fence'].map((name) =>
      named(docs, name),
    )
    expect([weed.body, weed.conflicts]).toEqual(['Beans 🌱\nשעועית\nLeeks', []])
    expect(bodies(weed)).toEqual(['I have a hoe', 'And a rake', 'Written offline'])
    const file = await ada.fetch(`${attachmentsPath(garden.id)}/${fence.attachments[0].id}`)
    expect(await file.text()).toBe('Two metres')
    expect(await readCounts(wiped.account)).toMatchObject({ pending: 0, attention: 1 })
    expect(await readAttention(wiped.account)).toMatchObject([
      [{ message: 'An owner erased this issue for good.', operation: { args: { body: 'Said too late' } } }],
    ])
    expect(await readNotices(wiped.account)).toMatchObject([{ subject: 'Garden', texts: ['Half a thought'] }])
    expect(await issueOn(wiped.device, 'Buy seeds')).toBeDefined()
  })

  test.each([
    ['cut short', (text) => text.slice(0, -40), /not valid JSON, and may have been cut short/],
    [
      'with a changed attachment',
      (text) => text.replace('VHdv', 'VHdw'),
      /“sizes.txt” is not what was attached/,
    ],
    ['without a part', (text) => text.replace('"pending"', '"gone"'), /damaged.*databases\.0\.pending/],
    ['of a later version', (text) => text.replace('"version": 1', '"version": 2'), /A newer Cairn wrote it/],
  ])('is refused %s', async (_, change, message) => {
    await expect(readUnsyncedFile(bytesOf(change(released)))).rejects.toThrow(message)
  })

  test('is read after an editor has reformatted it', async () => {
    const [{ files }] = await readUnsyncedFile(bytesOf(JSON.stringify(JSON.parse(released))))
    expect(await files[0].content.text()).toBe('Two metres')
  })

  test('is sent to the app by the reader that “cairn import” uses', async () => {
    await expect(read(released)).rejects.toThrow(/unsynced work.*choose Import on the dashboard/)
  })
})

test('a draft returns to its form with its file, and never replaces one that is there', async () => {
  const { old, trackerId, issueId } = await syncedTracker('Drafts')
  const file = await addFile(old.account, trackerId, new File(['green'], 'leaf.txt'))
  const [onIssue, newIssue] = [`${trackerId}/issue/${issueId}/comment`, `${trackerId}/new-issue`]
  await saveDraft(old.account, { key: onIssue, trackerId }, { body: `[leaf](attachment:${file.id})` })
  await saveDraft(old.account, { key: newIssue, trackerId }, { title: 'Saved' })

  const wiped = openDevice(ada)
  await wiped.sync()
  await saveDraft(wiped.account, { key: newIssue, trackerId }, { title: 'Typed since' })
  await importInto(wiped, await download(old))
  expect(await readDraft(wiped.account, onIssue)).toEqual({ body: `[leaf](attachment:${file.id})` })
  expect(await (await readContent(wiped.account, trackerId, file.id)).text()).toBe('green')
  expect(await readDraft(wiped.account, newIssue)).toEqual({ title: 'Typed since' })
  expect((await readDraftsAt(wiped.account, newIssue)).map(draftText)).toEqual(['Typed since', 'Saved'])
})

test.each(['before', 'after'])(
  'work that has synced since is not done again, if it is imported %s the first pull',
  async (when) => {
    const { old, trackerId, issueId } = await syncedTracker(`Stale ${when}`)
    const edit = (base, value) =>
      old.account.commit({ name: 'issue.edit', trackerId, issueId, args: { body: { base, value } } })
    const star = (starred) => old.account.commit({ name: 'personal.star', args: { trackerId, starred } })
    await Promise.all([edit('10', '20'), star(true), comment(old.account, trackerId, issueId, 'Once')])
    const text = await download(old)
    await Promise.all([edit('20', '30'), star(false)])
    await old.sync()

    const wiped = openDevice(ada)
    if (when === 'after') await wiped.sync()
    await importInto(wiped, text)
    await wiped.sync()
    await wiped.sync()
    const issue = await issueOn(wiped.account, `Stale ${when}`)
    expect([issue.body, issue.conflicts, bodies(issue)]).toEqual(['30', [], ['Once']])
    expect((await docsOf(wiped.account.db.personal))[0].starredTrackerIds).not.toContain(trackerId)
    expect(await readCounts(wiped.account)).toMatchObject({ pending: 0, attention: 0, lost: 0 })
  },
)

test('a refused issue returns with the changes built on it, and one retry sends them all', async () => {
  const { old, trackerId } = await syncedTracker('Refusals')
  const on = { trackerId, issueId: randomUUID() }
  const intents = [
    { name: 'comment.add', ...on, args: { commentId: randomUUID(), body: 'Built on it' } },
    { name: 'issue.create', ...on, args: { title: 'Refused', number: 2 } },
  ]
  for (const [seq, intent] of intents.entries()) {
    const operation = { ...old.account.stamp(intent), at: 1 }
    await old.account.db.attention.put({ id: operation.id, seq, operation, message: 'No.' })
  }
  const text = await download(old)

  const wiped = openDevice(ada)
  await wiped.sync()
  await importInto(wiped, text)
  const groups = await readAttention(wiped.account)
  expect(groups.map((group) => group.map(({ operation }) => operation.name))).toEqual([
    ['issue.create', 'comment.add'],
  ])
  await retry(wiped.account, groups[0][0].causeId)
  await wiped.sync()
  expect(bodies(named(await wireClient(ada).pullAll(), 'Refused'))).toEqual(['Built on it'])
  expect(await importInto(wiped, text)).toMatchObject({ items: 0 })
})

test('a colleague’s changes come in under the importer’s name, but not their stars or their leaving', async () => {
  const old = openDevice(bo)
  await old.sync()
  const { id: trackerId } = named(await docsOf(old.account.db.trackers), 'Garden')
  await createIssue(old.account, trackerId, { title: 'From Bo', assignees: [bo.account.id] })
  await old.account.commit({ name: 'personal.star', args: { trackerId, starred: true } })
  await old.account.commit({ name: 'member.leave', trackerId, args: {} })

  const owner = openDevice(ada)
  await owner.sync()
  const { rows, warnings } = await importInto(owner, await download(old))
  await owner.sync()
  expect(rows).toMatchObject([{ name: 'Garden' }])
  expect(warnings).toEqual([expect.stringMatching(/that of Bo.*under your name/)])
  expect(named(await wireClient(ada).pullAll(), 'From Bo')).toMatchObject({
    author: ada.account.id,
    assignees: [bo.account.id],
  })
  expect(await readAttention(owner.account)).toMatchObject([[{ operation: { name: 'member.leave' } }]])
})

test('records that the server lost are offered for restoring again', async () => {
  const { old, trackerId } = await syncedTracker('Lost')
  const doc = { ...(await issueOn(old.account, 'Lost')), id: randomUUID(), number: 2, title: 'Dismissed' }
  await old.account.db.lost.add({ streamId: trackerId, doc })
  const text = await download(old)

  const wiped = openDevice(ada)
  await wiped.sync()
  await importInto(wiped, text)
  await importInto(wiped, text)
  expect(await readLostWork(wiped.account)).toMatchObject([{ trackerId, docs: [{ title: 'Dismissed' }] }])
  await restoreLostWork(wiped.account, trackerId)
  await wiped.sync()
  expect(named(await wireClient(ada).pullAll(), 'Dismissed')).toBeDefined()
  expect(await importInto(wiped, text)).toMatchObject({ items: 0 })
})

test('a tracker that the server does not know comes back whole, also into a new account', async () => {
  const old = replicaIn(new IDBFactory(), { id: randomUUID(), name: 'Cy' })
  const oldId = await createTracker(old, 'Orphan')
  const file = await addFile(old, oldId, new File(['plan'], 'plan.txt'))
  const { id: issueId } = await createIssue(old, oldId, { title: 'Only copy', attachments: [file] })
  await comment(old, oldId, issueId, 'Still here')
  await old.db.streams.update(oldId, { lapse: 'unknown' })
  const text = await (await writeUnsyncedFile([old], '2026-01-01')).text()

  const cy = await server.signUp('Cy')
  const wiped = openDevice(cy)
  await importInto(wiped, text)
  await wiped.sync()
  const another = openDevice(cy)
  await another.sync()
  await importInto(another, text)
  await another.sync()

  const docs = await wireClient(cy).pullAll()
  const [tracker, ...twins] = [...docs.values()].filter(({ kind }) => kind === 'tracker')
  expect([tracker.id, tracker.name, twins]).toEqual([uploadIdOf(oldId), 'Orphan', []])
  expect(docs.get(issueId)).toMatchObject({ author: cy.account.id, comments: [{ body: 'Still here' }] })
  expect(await (await cy.fetch(`${attachmentsPath(tracker.id)}/${file.id}`)).text()).toBe('plan')
  expect(await readCounts(another.account)).toMatchObject({ pending: 0, attention: 0, lost: 0 })

  // A later copy holds an edit that the uploaded tracker lacks.
  await old.commit({
    name: 'issue.edit',
    trackerId: oldId,
    issueId,
    args: { body: { base: '', value: 'Later' } },
  })
  await importInto(another, await (await writeUnsyncedFile([old], '2026-01-02')).text())
  await restoreLostWork(another.account, tracker.id)
  expect(await issueOn(another.account, 'Only copy')).toMatchObject({ body: 'Later', conflicts: [] })
})

describe('a tracker that was only on the device', () => {
  async function notes(browser = null) {
    const old = openDevice(browser)
    const trackerId = await createTracker(old.device, 'Local')
    const { id: issueId } = await createIssue(old.device, trackerId, { title: 'First' })
    return { old, trackerId, issueId }
  }

  test('makes no twin once it has been synced', async () => {
    const { old, trackerId } = await notes(ada)
    const text = await download(old)
    await moveTracker(old.device, old.account, trackerId)
    await old.sync()
    const wiped = openDevice(ada)
    await wiped.sync()
    expect(await importInto(wiped, text)).toMatchObject({ items: 0 })
  })

  test('takes a later file’s issues under free numbers', async () => {
    const { old, trackerId } = await notes()
    const wiped = openDevice(null)
    await importInto(wiped, await download(old))
    await createIssue(wiped.device, trackerId, { title: 'Here' })
    await createIssue(old.device, trackerId, { title: 'There' })
    await importInto(wiped, await download(old))
    const numbers = (await docsOf(wiped.device.db.issues)).map(({ title, number }) => [title, number])
    expect(Object.fromEntries(numbers)).toEqual({ First: 1, Here: 2, There: 3 })
  })

  test('does not get back what was erased', async () => {
    const { old, trackerId, issueId } = await notes()
    await comment(old.device, trackerId, issueId, 'A secret')
    const text = await download(old)
    await old.device.commit({ name: 'issue.purge', trackerId, issueId, args: { number: 1 } })
    await importInto(old, text)
    expect(await download(old)).not.toContain('A secret')
  })
})
