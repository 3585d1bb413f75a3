import 'fake-indexeddb/auto'
import { randomUUID } from 'node:crypto'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { Replica } from '#client/store/replica.ts'
import { uploadFiles } from '#client/sync/files/upload-files.ts'
import { httpTransport } from '#client/sync/http-transport.ts'
import { createCallServer, createQueryClient } from '#client/sync/server-client.ts'
import { SyncEngine } from '#client/sync/sync-engine.ts'
import { createSyncRound } from '#client/sync/sync-round.ts'
import type { Actor } from '#shared/model/person.ts'
import type { Browser } from './restorable-server.ts'

export const replicaIn = (indexedDB: IDBFactory, actor: Actor) =>
  new Replica(actor, { now: Date.now, newId: randomUUID, dexie: { indexedDB, IDBKeyRange } })

/** A real store and sync engine on a perfect network. It syncs only when told to, files included. */
export function connectDevice(browser: Browser, indexedDB = new IDBFactory()) {
  const replica = replicaIn(indexedDB, browser.account)
  const call = createCallServer(createQueryClient(), 'http://localhost', browser.fetch)
  const round = createSyncRound(replica, httpTransport(call))
  const engine = new SyncEngine(round, { now: Date.now, setTimer: () => () => {} })
  return {
    replica,
    async sync() {
      await engine.sync()
      const { failure } = engine.get()
      if (failure) throw new Error(`${browser.account.name} cannot sync: ${failure.message}`)
      await uploadFiles(replica, call)
    },
  }
}
