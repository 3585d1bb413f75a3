import { createHash, randomUUID } from 'node:crypto'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { expect, test } from 'vitest'
import { selectIssues } from '#shared/archive/csv/select-issues.ts'
import { writeCsv } from '#shared/archive/csv/write-csv.ts'
import { emptyReport } from '#shared/archive/export-report.ts'
import { bytesOf, joined, read } from '#shared/archive/testing/bench.ts'
import { writeArchive } from '#shared/archive/write-archive.ts'
import { fileId } from '#shared/files/file-id.ts'
import { mapImport } from '#shared/import/map-import.ts'
import { planImport } from '#shared/import/plan-import.ts'
import { readAttention, retry } from '../attention.ts'
import { createIssue, createTracker } from '../create.ts'
import { readContent, saveContent } from '../files/stored-files.ts'
import { enqueue } from '../outbox.ts'
import { readIssues } from '../read-issues.ts'
import { Replica } from '../replica.ts'
import { restoreExtras } from './restore-extras.ts'
import { selectStored } from './select-stored.ts'
import { trackerRecords } from './tracker-records.ts'
import { unsentRecords } from './unsent-records.ts'

const account = (actor = { id: randomUUID(), name: 'Ada' }) =>
  new Replica(actor, {
    now: Date.now,
    newId: randomUUID,
    dexie: { indexedDB: new IDBFactory(), IDBKeyRange },
  })

test('drafts, their files, and refused, waiting and lost changes go through an archive, and none is applied', async () => {
  const from = account()
  const trackerId = await createTracker(from, 'Garden')
  const { id: issueId } = await createIssue(from, trackerId, { title: 'Weed' })
  const comment = (body, on = issueId) =>
    from.stamp({ name: 'comment.add', trackerId, issueId: on, args: { commentId: randomUUID(), body } })

  const id = fileId(randomUUID(), createHash('sha256').update('green').digest('hex'))
  await saveContent(from, trackerId, { id, name: 'leaf.txt', type: 'text/plain' }, new Blob(['green']))
  const value = { body: `[leaf](attachment:${id})`, assignees: [from.actor.id] }
  await from.db.drafts.put({ key: `${trackerId}/new-issue`, trackerId, value })
  const operation = comment('Refused')
  await from.db.attention.put({ id: operation.id, seq: 1, operation, message: 'No.', subject: '#1 Weed' })
  await enqueue(from.db, [comment('Waiting', randomUUID())])
  const [issue] = await readIssues(from, trackerId, [issueId])
  await from.db.lost.add({ streamId: trackerId, doc: { ...issue, id: randomUUID(), title: 'Lost' } })

  async function* records() {
    yield* trackerRecords(from, trackerId)
    yield* unsentRecords(from, trackerId)
  }
  const loadFile = async (file) =>
    new Uint8Array(await (await readContent(from, trackerId, file.id)).arrayBuffer())
  const text = await joined(writeArchive({ records: records(), loadFile, exportedAt: 1 }, emptyReport()))

  const to = account()
  const copyId = await createTracker(to, 'Copy')
  const { doc: copy } = await to.db.trackers.get(copyId)
  const data = mapImport(await read(text), {}, copy)
  for (const { intents } of planImport(data, copy, new Map(), 1)) await to.commit(...intents)
  for (const _ of ['once', 'twice']) await joined(restoreExtras(to, copyId, data.archive, bytesOf(text)))

  expect(await to.db.drafts.toArray()).toMatchObject([
    { key: `${copyId}/new-issue`, value: { ...value, assignees: [to.actor.id] } },
  ])
  expect(await (await readContent(to, copyId, id)).text()).toBe('green')
  const entries = (await readAttention(to)).flat()
  expect(entries.map(({ operation: { args } }) => args.title ?? args.body)).toEqual([
    'Refused',
    'Waiting',
    'Lost',
  ])
  expect(await readIssues(to, copyId, [issueId])).toMatchObject([{ comments: [] }])
  await retry(to, entries[0].id)
  expect(await readIssues(to, copyId, [issueId])).toMatchObject([{ comments: [{ body: 'Refused' }] }])
})

test('a filter that summaries can answer selects what reading every issue would', async () => {
  const replica = account()
  const trackerId = await createTracker(replica, 'Garden')
  const issues = Array.from({ length: 600 }, (_, index) => ({ issueId: randomUUID(), number: index + 1 }))
  await replica.commit(
    ...issues.map(({ issueId, number }) => ({
      ...{ name: 'issue.create', trackerId, issueId },
      args: { number, title: 'Weed', body: `Bed ${number}`, parentId: issues[0].issueId },
    })),
  )
  const selection = { filter: 'parent:1 is:unsynced', me: replica.actor.id, now: 0, timeZoneOffsetMinutes: 0 }
  const csvOf = (select) => joined(writeCsv(select, 'comma', emptyReport()))
  const quick = await csvOf(() => selectStored(replica, trackerId, selection, emptyReport()))
  expect(quick.match(/Bed \d+/g)).toHaveLength(599)
  expect(quick).toBe(
    await csvOf(() => selectIssues(trackerRecords(replica, trackerId), selection, emptyReport())),
  )
})

test('an archive’s unsynced edits need attention when it is imported into the tracker that lacks them', async () => {
  const from = account()
  const trackerId = await createTracker(from, 'Garden')
  const { id: issueId } = await createIssue(from, trackerId, { title: 'Weed', body: '10 euros' })
  const wiped = account(from.actor)
  for (const table of from.db.tables) await wiped.db.table(table.name).bulkPut(await table.toArray())
  const body = { base: '10 euros', value: '20 euros' }
  await from.commit({ name: 'issue.edit', trackerId, issueId, args: { body } })
  const text = await joined(
    writeArchive({ records: trackerRecords(from, trackerId), exportedAt: 1 }, emptyReport()),
  )

  const { archive } = mapImport(await read(text), {}, (await wiped.db.trackers.get(trackerId)).doc)
  const importExtras = () => joined(restoreExtras(wiped, trackerId, archive, bytesOf(text)))
  await importExtras()
  await importExtras()
  const entries = (await readAttention(wiped)).flat()
  expect(entries).toMatchObject([{ subject: 'Weed', operation: { args: { body } } }])
  await retry(wiped, entries[0].id)
  await importExtras()
  expect(await readIssues(wiped, trackerId, [issueId])).toMatchObject([{ body: '20 euros', conflicts: [] }])
  expect(await readAttention(wiped)).toEqual([])
})
