import { type IDBPDatabase, openDB } from 'idb'
import type { NewReport } from '#shared/protocol/reports.ts'

const STORES = ['unsent', 'sent', 'screenshots'] as const

type Written = { id: string; token: string; text: string; at: number }

type Details = Omit<NewReport, 'token' | 'text' | 'isRepeat'>

/** A report's id is its token. */
type Report = Written & { trackerId: string }

/** `isRepeat` marks what arrived once, and is waiting again because the server no longer has it. */
export type Unsent = (UnsentReport | (Written & { kind: 'answer' })) & { isRepeat?: true }
export type UnsentReport = Report & { kind: 'report'; details: Details }

/** Earlier versions kept no `sender`. */
export type SentReport = Report & { sender?: Omit<Details, 'screenshot'>; isErased?: true }

/** It has no `token`, so that an earlier version in another tab does not take it for a report. */
export type SentAnswer = Omit<Written, 'token'> & { answerTo: string; messageId: string }

/** Opened for each use, because phones close the connections of a page that has been in the background. */
async function withDatabase<T>(use: (database: IDBPDatabase) => Promise<T>) {
  const database = await openDB('cairn-reporter', 1, {
    upgrade(empty) {
      for (const name of STORES) empty.createObjectStore(name, { keyPath: 'id' })
    },
  })
  return use(database).finally(() => database.close())
}

/** What the browser refuses to store is held in memory, so that it can still be sent while the page is open. */
function shelf<Item extends { id: string }>(name: (typeof STORES)[number]) {
  const unstored = new Map<string, Item>()
  return {
    isStored: (id: string) => !unstored.has(id),
    async all(): Promise<Item[]> {
      const stored = await withDatabase((database) => database.getAll(name)).catch(() => [])
      return [...stored.filter(({ id }) => !unstored.has(id)), ...unstored.values()]
    },
    get: async (id: string): Promise<Item | undefined> =>
      unstored.get(id) ?? withDatabase((database) => database.get(name, id)).catch(() => undefined),
    async put(item: Item) {
      unstored.delete(item.id)
      await withDatabase(async (database) => {
        const { store, done } = database.transaction(name, 'readwrite', { durability: 'strict' })
        await Promise.all([store.put(item), done])
      }).catch(() => unstored.set(item.id, item))
    },
    async remove(id: string) {
      unstored.delete(id)
      await withDatabase((database) => database.delete(name, id)).catch(() => {})
    },
  }
}

export const unsent = shelf<Unsent>('unsent')
export const sent = shelf<SentReport | SentAnswer>('sent')
/** The pictures of drafts and of sent reports, in base 64. They are text because WebKit's private browsing stores no Blobs. */
export const screenshots = shelf<{ id: string; picture: string }>('screenshots')
