import { IDBFactory } from 'fake-indexeddb'

type Keyed = { name: string; keyPath: string | string[] | null }
type IndexDump = Keyed & { unique: boolean; multiEntry: boolean }
type StoreDump = Keyed & { autoIncrement: boolean; indexes: IndexDump[]; records: unknown[] }
type DatabaseDump = { name: string; version: number; stores: StoreDump[] }

/** All that a browser keeps for Cairn. It is read and written with IndexedDB's own calls, and none of the app's. */
export type BrowserDump = { localStorage: Record<string, string>; databases: DatabaseDump[] }

const result = <T>(request: IDBRequest<T>) =>
  new Promise<T>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result)
    request.onerror = () => reject(request.error)
  })

/** Its items are its only enumerable properties, as in a browser. */
export function createLocalStorage(items: Record<string, string> = {}) {
  const storage = Object.create({
    getItem: (key: string) => storage[key] ?? null,
    setItem: (key: string, value: string) => Object.assign(storage, { [key]: value }),
    removeItem: (key: string) => delete storage[key],
  })
  return Object.assign(storage, items) as Storage
}

export async function dumpBrowser(indexedDB: IDBFactory, localStorage: Storage): Promise<BrowserDump> {
  const databases = []
  for (const { name = '' } of await indexedDB.databases()) {
    const database = await result(indexedDB.open(name))
    const stores = [...database.objectStoreNames].map((store) =>
      dumpStore(database.transaction(store).objectStore(store)),
    )
    databases.push({ name, version: database.version, stores: await Promise.all(stores) })
    database.close()
  }
  return { localStorage: { ...localStorage }, databases }
}

async function dumpStore(store: IDBObjectStore): Promise<StoreDump> {
  const indexes = [...store.indexNames]
    .map((name) => store.index(name))
    .map(({ name, keyPath, unique, multiEntry }) => ({ name, keyPath, unique, multiEntry }))
  const { name, keyPath, autoIncrement } = store
  const records = await Promise.all((await result(store.getAll())).map(spellBlobs))
  return { name, keyPath, autoIncrement, indexes, records }
}

async function spellBlobs(record: Record<string, unknown>) {
  for (const [key, value] of Object.entries(record)) {
    if (value instanceof Blob)
      record[key] = { $blob: Buffer.from(await value.arrayBuffer()).toString('base64'), type: value.type }
  }
  return record
}

export async function loadBrowser(json: string) {
  const dump: BrowserDump = JSON.parse(json, (_, value) =>
    value?.$blob === undefined ? value : new Blob([Buffer.from(value.$blob, 'base64')], { type: value.type }),
  )
  const indexedDB = new IDBFactory()
  for (const { name, version, stores } of dump.databases) {
    const opening = indexedDB.open(name, version)
    opening.onupgradeneeded = () => {
      for (const { name, indexes, records, ...options } of stores) {
        const store = opening.result.createObjectStore(name, options)
        for (const { name, keyPath, ...kind } of indexes) store.createIndex(name, keyPath ?? '', kind)
        for (const record of records) store.add(record)
      }
    }
    ;(await result(opening)).close()
  }
  return { indexedDB, localStorage: createLocalStorage(dump.localStorage) }
}
