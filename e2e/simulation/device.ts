import 'fake-indexeddb/auto'
import { setImmediate as nextTurn } from 'node:timers/promises'
import { IDBFactory, IDBKeyRange } from 'fake-indexeddb'
import { Replica } from '#client/store/replica.ts'
import { httpTransport } from '#client/sync/http-transport.ts'
import { createCallServer, createQueryClient } from '#client/sync/server-client.ts'
import { SyncEngine } from '#client/sync/sync-engine.ts'
import { createSyncRound } from '#client/sync/sync-round.ts'
import { type Actor, LOCAL_PERSON } from '#shared/model/person.ts'
import type { Random } from './random.ts'
import type { Account } from './server.ts'

/** A request on its way. `answer` is set once the server has dealt with it. */
export type Message = { account: Account; path: string; body: string; answer?: Response }

export type Sizes = { pushBytes: number; pullChars: number }

/** A browser profile: its own IndexedDB and clock. */
export class Device {
  readonly indexedDB = new IDBFactory()
  readonly tabs: Tab[] = []
  clockErrorMs = 0

  constructor(
    readonly name: string,
    readonly account: Account,
    readonly random: Random,
    readonly sizes?: Sizes,
  ) {
    this.tabs.push(new Tab(this))
  }

  get tab() {
    return this.tabs[0] as Tab
  }

  open(actor: Actor) {
    const now = () => Date.now() + this.clockErrorMs
    return new Replica(actor, {
      now,
      newId: this.random.id,
      dexie: { indexedDB: this.indexedDB, IDBKeyRange },
    })
  }

  async copy(name: string) {
    const copy = new Device(name, this.account, this.random, this.sizes)
    for (const side of ['replica', 'local'] as const) {
      for (const table of this.tab[side].db.tables)
        await copy.tab[side].db.table(table.name).bulkPut(await table.toArray())
    }
    return copy
  }
}

/** A real store and sync engine, whose requests wait until the simulation decides their fate. */
export class Tab {
  readonly replica: Replica
  readonly local: Replica
  readonly engine: SyncEngine
  message: Message | undefined
  #reply: (outcome: Response | Error) => void = () => {}
  #rounds = 0

  constructor(readonly device: Device) {
    this.replica = device.open(device.account)
    this.local = device.open(LOCAL_PERSON)
    const call = createCallServer(createQueryClient(), 'http://localhost', (request) =>
      this.#send(request as Request),
    )
    const round = createSyncRound(
      this.replica,
      httpTransport(call, async () => {}),
      device.sizes,
    )
    this.engine = new SyncEngine(round, { now: this.replica.now, setTimer: () => () => {} })
  }

  /** Starts a round, and returns once it is waiting on the network. */
  async sync() {
    this.#rounds++
    this.engine.sync().then(() => this.#rounds--)
    await this.#rest()
  }

  async receive(outcome: Response | Error) {
    this.message = undefined
    this.#reply(outcome)
    await this.#rest()
  }

  /** Closes the tab in the middle of whatever it was doing. */
  close() {
    this.engine.stop()
    this.replica.db.close()
    this.local.db.close()
  }

  async #rest() {
    while (!this.message && this.#rounds > 0) await nextTurn()
    const { failure } = this.engine.get()
    if (failure?.kind === 'storage')
      throw new Error(`The engine of ${this.device.name} broke: ${failure.message}`)
  }

  async #send(request: Request) {
    const body = await request.text()
    return new Promise<Response>((resolve, reject) => {
      this.#reply = (outcome) => (outcome instanceof Error ? reject(outcome) : resolve(outcome))
      this.message = { account: this.device.account, path: new URL(request.url).pathname, body }
    })
  }
}
