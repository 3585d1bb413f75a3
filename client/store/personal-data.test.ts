import { randomUUID } from 'node:crypto'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { expect, test } from 'vitest'
import { emptyReport } from '#shared/archive/export-report.ts'
import { bytesOf, joined, read } from '#shared/archive/testing/bench.ts'
import { writeArchive } from '#shared/archive/write-archive.ts'
import { mapImport } from '#shared/import/map-import.ts'
import { planImport } from '#shared/import/plan-import.ts'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { restoreExtras } from './archive/restore-extras.ts'
import { trackerRecords } from './archive/tracker-records.ts'
import { createIssue, createTracker } from './create.ts'
import { moveTracker } from './move-tracker.ts'
import { Replica } from './replica.ts'

const open = (actor = { id: randomUUID(), name: 'Ada' }) =>
  new Replica(actor, {
    now: Date.now,
    newId: randomUUID,
    dexie: { indexedDB: new IDBFactory(), IDBKeyRange },
  })

const personalOf = async ({ db, actor }) => (await db.personal.get(actor.id))?.doc

/** A starred tracker with a personal view, an issue that is muted and read, and one that is followed. */
async function trackerWithChoices(replica, name, home = replica) {
  const trackerId = await createTracker(replica, name)
  const fieldId = randomUUID()
  const muted = (await createIssue(replica, trackerId, { title: 'Noisy' })).id
  const followed = (await createIssue(replica, trackerId, { title: 'Quiet' })).id
  const view = { id: randomUUID(), trackerId, name, query: 'is:open', layout: 'board', fieldIds: [fieldId] }
  await replica.commit(
    { name: 'field.create', trackerId, args: { id: fieldId, name: 'Bed', type: 'text' } },
    { name: 'personal.create-view', args: view },
  )
  await home.commit(
    { name: 'personal.star', args: { trackerId, starred: true } },
    { name: 'personal.follow', args: { issueId: muted, choice: 'mute' } },
    { name: 'personal.follow', args: { issueId: followed, choice: 'follow' } },
    { name: 'personal.read', args: { counts: { [muted]: 3 } } },
  )
  return { trackerId, view, muted, followed }
}

async function exportOf(trackerId, replica, home = replica) {
  const loadPersonal = async () => [await personalOf(home), await personalOf(replica)]
  const source = { records: trackerRecords(replica, trackerId), loadPersonal, exportedAt: 1 }
  return joined(writeArchive(source, emptyReport()))
}

async function importInto(replica, trackerId, text, home = replica) {
  const { doc: tracker } = await replica.db.trackers.get(trackerId)
  const data = mapImport(await read(text), {}, tracker)
  for (const { intents } of planImport(data, tracker, new Map(), 1)) await replica.commit(...intents)
  await joined(restoreExtras(replica, trackerId, data.archive, bytesOf(text), home))
}

test('syncing a tracker keeps its views, star, follows and read marks, and takes no other tracker’s', async () => {
  const [device, account] = [open(LOCAL_PERSON), open()]
  const { trackerId, view, muted, followed } = await trackerWithChoices(device, 'Garden')
  await trackerWithChoices(device, 'Private')
  await moveTracker(device, account, trackerId)
  expect(await personalOf(account)).toMatchObject({ starredTrackerIds: [trackerId], views: [view] })
  expect((await personalOf(account)).follows).toEqual({ [muted]: 'mute', [followed]: 'follow' })
  expect((await personalOf(account)).read).toEqual({ [muted]: 3 })
})

test('a choice made since signing in outlasts the one that syncing brings', async () => {
  const [device, account] = [open(LOCAL_PERSON), open()]
  const { trackerId, muted, followed } = await trackerWithChoices(device, 'Garden')
  await account.commit({ name: 'personal.follow', args: { issueId: muted, choice: 'follow' } })
  await moveTracker(device, account, trackerId)
  expect((await personalOf(account)).follows).toEqual({ [muted]: 'follow', [followed]: 'follow' })
})

test('an archive keeps the views, star and follows of its own tracker, and adds them once', async () => {
  const [device, account] = [open(LOCAL_PERSON), open()]
  const { trackerId, muted, followed } = await trackerWithChoices(device, 'Garden', account)
  const other = await trackerWithChoices(device, 'Private', account)
  const text = await exportOf(trackerId, device, account)
  for (const secret of ['Private', other.trackerId, other.muted]) expect(text).not.toContain(secret)

  const to = open()
  const copyId = await createTracker(to, 'Copy')
  const fieldId = randomUUID()
  await to.commit({
    name: 'field.create',
    trackerId: copyId,
    args: { id: fieldId, name: 'Bed', type: 'text' },
  })
  for (const _ of ['once', 'twice']) await importInto(to, copyId, text)
  expect(await personalOf(to)).toMatchObject({
    starredTrackerIds: [copyId],
    views: [{ trackerId: copyId, name: 'Garden', query: 'is:open', layout: 'board', fieldIds: [fieldId] }],
    follows: { [muted]: 'mute', [followed]: 'follow' },
  })
})

test('a copy in the same account gets a view of its own', async () => {
  const account = open()
  const { trackerId } = await trackerWithChoices(account, 'Garden')
  const text = await exportOf(trackerId, account)
  const copyId = await createTracker(account, 'Copy')
  await importInto(account, copyId, text)
  await importInto(account, trackerId, text)
  expect((await personalOf(account)).views).toMatchObject([{ trackerId }, { trackerId: copyId }])
})

test('an imported read mark covers what had been read, and hides no later news', async () => {
  const [from, to] = [open(), open()]
  const bo = { id: randomUUID(), name: 'Bo', role: 'editor' }
  const { trackerId, muted } = await trackerWithChoices(from, 'Garden')
  const copyId = await createTracker(to, 'Copy')
  const addBo = ({ db }, id) => db.trackers.update(id, ({ doc }) => void doc.members.push(bo))
  await Promise.all([addBo(from, trackerId), addBo(to, copyId)])
  // Of the three deeds that were read, only the change still counts as news after an import.
  await from.db.issues.update([trackerId, muted], ({ doc }) => {
    doc.comments = [1, 2].map((at) => ({ id: randomUUID(), author: bo.id, body: 'Hello', createdAt: at }))
    doc.history = [3, 4].map((at) => ({ operationId: randomUUID(), by: bo.id, at, type: 'restored' }))
  })
  await importInto(to, copyId, await exportOf(trackerId, from))
  expect((await personalOf(to)).read).toEqual({ [muted]: 1 })
})
