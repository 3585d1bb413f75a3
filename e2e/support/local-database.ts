import type { JSHandle, Page } from '@playwright/test'
import type { Operation } from '#shared/operations/operation.ts'

/** Opens an account's IndexedDB database past the app, for as long as `use` takes. */
async function withDatabase<T>(
  page: Page,
  accountId: string,
  use: (database: JSHandle<IDBDatabase>) => Promise<T>,
) {
  const database = await page.evaluateHandle(
    (name) =>
      new Promise<IDBDatabase>((resolve) => {
        const request = indexedDB.open(name)
        request.onsuccess = () => resolve(request.result)
      }),
    `cairn-account-${accountId}`,
  )
  return use(database).finally(() => database.evaluate((open) => open.close()))
}

export async function readTable<Row>(page: Page, accountId: string, table: string): Promise<Row[]> {
  // As JSON, which leaves the browser many times faster than objects do.
  const read = (database: IDBDatabase, name: string) =>
    new Promise<string>((resolve) => {
      const request = database.transaction(name).objectStore(name).getAll()
      request.onsuccess = () => resolve(JSON.stringify(request.result))
    })
  return JSON.parse(await withDatabase(page, accountId, (database) => database.evaluate(read, table)))
}

/**
 * Fills an empty outbox with more operations on issues than could be typed. Their rows name them, as sync rule 1 has
 * it, but show none of them until they are next rebased.
 */
export function queueOperations(page: Page, accountId: string, operations: Operation[]) {
  const write = (database: IDBDatabase, json: string) =>
    new Promise<void>((resolve) => {
      const transaction = database.transaction(['log', 'outbox', 'issues'], 'readwrite')
      const places = new Map<string, number[]>()
      for (const [index, operation] of (JSON.parse(json) as Operation[]).entries()) {
        const { id, streamId, targetId } = operation
        transaction.objectStore('log').add({ seq: index + 1, operation })
        transaction.objectStore('outbox').add({ seq: index + 1, id, streamId, targetId })
        const queued = [...(places.get(targetId) ?? []), index + 1]
        places.set(targetId, queued)
        const issues = transaction.objectStore('issues')
        const read = issues.get([streamId, targetId])
        read.onsuccess = () => issues.put({ ...read.result, base: read.result.doc, syncedAt: null, queued })
      }
      transaction.oncomplete = () => resolve()
    })
  return withDatabase(page, accountId, (database) => database.evaluate(write, JSON.stringify(operations)))
}

/** The device's issues, in the form and order in which `issuesOf` gives the server's. */
export async function localIssues(page: Page, accountId: string) {
  const rows = await readTable<{ doc: { number: number } }>(page, accountId, 'issues')
  return rows.map(({ doc }) => doc).sort((a, b) => a.number - b.number)
}

/**
 * Makes this page's next writes to a table throw, as IndexedDB does when its disk fails. Every transaction that
 * changes a record writes to `streams` last, so failing there shows whether all before it is rolled back.
 */
export async function breakWrites(page: Page, table: string, times = Number.POSITIVE_INFINITY) {
  const fault = await page.evaluateHandle(
    ([table, times]) => {
      const fault = { thrown: 0, times }
      const { put } = IDBObjectStore.prototype
      IDBObjectStore.prototype.put = function (...args) {
        if (this.name !== table || fault.thrown >= fault.times) return put.apply(this, args)
        fault.thrown++
        throw new DOMException('Internal error.', 'UnknownError')
      }
      return fault
    },
    [table, times] as const,
  )
  return {
    thrown: () => fault.evaluate(({ thrown }) => thrown),
    mend: () => fault.evaluate((state) => Object.assign(state, { times: 0 })),
  }
}

/** Leaves the device's trackers and issues as the first release stored them, with no seal by which a server could take them back. */
export function removeSeals(page: Page, accountId: string) {
  const write = (database: IDBDatabase) =>
    new Promise<void>((resolve) => {
      const transaction = database.transaction(['trackers', 'issues'], 'readwrite')
      for (const name of ['trackers', 'issues']) {
        const table = transaction.objectStore(name)
        const read = table.getAll()
        read.onsuccess = () => {
          for (const { sealed: _, ...row } of read.result) table.put(row)
        }
      }
      transaction.oncomplete = () => resolve()
    })
  return withDatabase(page, accountId, (database) => database.evaluate(write))
}
