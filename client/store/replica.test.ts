import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { expect, test, vi } from 'vitest'
import { LOCAL_PERSON } from '#shared/model/person.ts'
import { newId } from '#shared/operations/testing/desk.ts'
import { Replica } from './replica.ts'

/** As when the browser's storage is cleared just as the database opens. */
function failingToOpenOnce() {
  const indexedDB = new IDBFactory()
  vi.spyOn(indexedDB, 'open').mockImplementationOnce(() => {
    throw new DOMException('The connection was closed.', 'AbortError')
  })
  const replica = new Replica(LOCAL_PERSON, { now: () => 1, newId, dexie: { indexedDB, IDBKeyRange } })
  return { replica, count: () => replica.db.trackers.count() }
}

test('a read opens a database that failed to open', async () => {
  const { replica, count } = failingToOpenOnce()
  await expect(replica.read(count)).rejects.toThrow('The connection was closed.')
  expect(await replica.read(count)).toBe(0)
})

test('so does a watched query', async () => {
  const { replica, count } = failingToOpenOnce()
  let stop: () => void
  const result = await new Promise((resolve, reject) => {
    stop = replica.watch(count, resolve, reject)
  })
  stop()
  expect(result).toBe(0)
})

test.each(['close', 'destroy'])('a read does not undo %s', async (end) => {
  const { replica, count } = failingToOpenOnce()
  await expect(replica.read(count)).rejects.toThrow()
  await replica[end]()
  await expect(replica.read(count)).rejects.toThrow(/closed/)
  expect(replica.db.isOpen()).toBe(false)
})
