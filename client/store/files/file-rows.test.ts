import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { expect, test } from 'vitest'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { newId } from '#shared/operations/testing/desk.ts'
import { createIssue, createTracker } from '../create.ts'
import { Replica } from '../replica.ts'
import { addFile } from './add-file.ts'
import { carryFiles } from './carry-files.ts'
import { describeFiles, readContent, viewContent } from './stored-files.ts'
import { readUnsentFiles } from './unsent-files.ts'

const GIF = 'GIF89a and a picture'

function openReplica() {
  const dexie = { indexedDB: new IDBFactory(), IDBKeyRange }
  return new Replica(LOCAL_PERSON, { now: () => 1, newId, dexie })
}

/** As in WebKit's private browsing. */
function refusingBlobs(replica: Replica) {
  replica.db.files.hook('creating', (_, { content }) => {
    if (content instanceof Blob) throw new DOMException('Error preparing Blob/File data', 'UnknownError')
  })
  return replica
}

async function attachPicture(replica: Replica) {
  const trackerId = await createTracker(replica, 'Garden')
  const file = await addFile(replica, trackerId, new File([GIF], 'leaf.gif'))
  const { id: issueId } = await createIssue(replica, trackerId, { title: 'A leaf', attachments: [file] })
  return { trackerId, issueId, file }
}

test('where Blobs are refused, a file is added, described, read and rescued', async () => {
  const replica = refusingBlobs(openReplica())
  const { trackerId, file } = await attachPicture(replica)
  expect(await describeFiles(replica, trackerId, [file.id])).toEqual([file])
  const content = await readContent(replica, trackerId, file.id)
  expect([content.type, await content.text()]).toEqual(['image/gif', GIF])
  expect(await (await readUnsentFiles(replica))[0].content.text()).toBe(GIF)
})

test('a file that is stored as a Blob moves to a database that refuses them', async () => {
  const [from, to] = [openReplica(), refusingBlobs(openReplica())]
  const { trackerId, file } = await attachPicture(from)
  expect((await from.db.files.get([trackerId, file.id])).content).toBeInstanceOf(Blob)
  await carryFiles(from, trackerId, to, trackerId)
  expect(await (await readContent(to, trackerId, file.id)).text()).toBe(GIF)
})

test('where Blobs are refused, a picture that was seen stays on the device', async () => {
  const replica = openReplica()
  const { trackerId, issueId, file } = await attachPicture(replica)
  await refusingBlobs(replica).db.files.clear()
  replica.fetchContent = async () => new Blob([GIF])
  await viewContent(replica, trackerId, issueId, file)
  expect(await (await readContent(replica, trackerId, file.id))?.text()).toBe(GIF)
})
