import type { Actor } from '#shared/model/person.ts'
import type { Intent } from '#shared/operations/intent.ts'
import { SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { Device, type Message, type Tab } from './device.ts'
import { Ledger } from './ledger.ts'
import { createRandom, type Random } from './random.ts'
import type { Server } from './server.ts'

const MAX_EXCHANGES = 2000

/** Devices, one server, and the network between them. */
export class World {
  readonly random: Random
  readonly devices: Device[] = []
  readonly ledger = new Ledger()
  /** Requests whose sender has given up on them. They may still arrive, at any later time. */
  readonly strays: Message[] = []
  readonly backups: Record<string, string>[] = []
  readonly trace: string[] = []
  /** A device that takes no part for now. */
  away: Device | undefined
  /** Whether chance may restore a backup. */
  mayRestore = true

  constructor(
    readonly server: Server,
    seed: number,
  ) {
    this.random = createRandom(seed)
  }

  addDevice(accountIndex: number, sizes?: Device['sizes']) {
    const account = this.server.accounts[accountIndex] as Device['account']
    const device = new Device(`${account.name}${this.devices.length}`, account, this.random, sizes)
    this.devices.push(device)
    return device
  }

  get tabs() {
    return this.devices.flatMap((device) => (device === this.away ? [] : device.tabs))
  }

  async restore(index: number) {
    await this.server.restore(this.backups[index] ?? {})
    this.ledger.sawRestore()
    return index
  }

  /** The server deals with a request. Its sender has not heard yet. */
  async serve({ account, path, body }: Message): Promise<Response> {
    const response = await this.server.post(account, path, body)
    const text = await response.text()
    if (!response.ok) throw new Error(`${path} was answered ${response.status}: ${text}`)
    if (path === SYNC_ROUTES.push) this.ledger.sawPush(account, JSON.parse(body), JSON.parse(text))
    if (path === SYNC_ROUTES.pull) this.ledger.sawPull(account, JSON.parse(text))
    return new Response(text)
  }

  /** The server acts for someone: it lets them in, or takes their report. */
  async act(actor: Actor, intent: Intent) {
    const id = this.random.id()
    const isApplied = await this.server.act(actor, intent, id)
    if (isApplied) this.ledger.sawServerWrite(id, intent.name)
    return `${intent.name} ${isApplied ? 'applied' : 'did not apply'}`
  }

  /** Runs a tab's rounds to their end over a perfect network. */
  async syncFully(tab: Tab) {
    await tab.sync()
    for (let exchanges = 0; tab.message; exchanges++) {
      if (exchanges > MAX_EXCHANGES) throw new Error(`${tab.device.name} never stops syncing.`)
      await tab.receive(tab.message.answer ?? (await this.serve(tab.message)))
    }
  }

  async syncAll() {
    for (const tab of this.tabs) await this.syncFully(tab)
  }

  close() {
    for (const tab of this.tabs) tab.close()
  }
}
