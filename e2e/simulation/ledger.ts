import type { Actor } from '#shared/model/person.ts'
import type { Operation } from '#shared/operations/operation.ts'
import type { PullResponse, PushRequest, PushResponse } from '#shared/protocol/wire.ts'

/** Every word that is typed in a run is different, and looks like this. */
export const wordsIn = (value: unknown) => JSON.stringify(value ?? '').match(/zq\d+x/g) ?? []

export type Written = { operation: Operation; actorId: string; typed: string[] }

/** What the users did and what crossed the wire, kept apart from anything that Cairn stores. */
export class Ledger {
  readonly written = new Map<string, Written>()
  /** The version at which each operation was applied, since the last restore. */
  readonly versions = new Map<string, number>()
  readonly everApplied = new Set<string>()
  readonly appliedNames = new Set<string>()
  /** Operations that their author saw in "Needs attention", and retried or discarded. */
  readonly retried = new Set<string>()
  readonly discarded = new Set<string>()
  /** `account/tracker`, where the account was told that it had lost the tracker. */
  readonly evictions = new Set<string>()
  /** `account/tracker`, where the server had forgotten the tracker and the account uploaded it as new. */
  readonly uploads = new Set<string>()
  restores = 0
  #words = 0
  readonly #serverWritten = new Map<string, string>()
  readonly #holders = new Map<string, string>()

  newWord() {
    return `zq${++this.#words}x`
  }

  wrote(operation: Operation, actorId: string, typed: string[] = []) {
    if (!this.written.has(operation.id)) this.written.set(operation.id, { operation, actorId, typed })
  }

  /** The server wrote an operation on someone's behalf. */
  sawServerWrite(id: string, name: string) {
    this.#serverWritten.set(id, name)
    this.appliedNames.add(name)
  }

  nameOf(id: string) {
    return this.written.get(id)?.operation.name ?? this.#serverWritten.get(id)
  }

  sawPush(account: Actor, { operations }: PushRequest, { verdicts }: PushResponse) {
    for (const operation of operations) {
      this.wrote(operation, account.id)
      const verdict = verdicts.find(({ id }) => id === operation.id)
      if (verdict?.status !== 'applied') continue
      const first = this.versions.get(verdict.id) ?? verdict.version
      if (first !== verdict.version) {
        throw new Error(
          `${operation.name} ${verdict.id} was applied twice, as versions ${first} and ${verdict.version}.`,
        )
      }
      const place = `${operation.streamId} version ${verdict.version}`
      if ((this.#holders.get(place) ?? verdict.id) !== verdict.id)
        throw new Error(`Two operations became ${place}.`)
      this.#holders.set(place, verdict.id)
      this.versions.set(verdict.id, first)
      this.everApplied.add(verdict.id)
      this.appliedNames.add(operation.name)
    }
  }

  sawPull(account: Actor, { streams }: PullResponse) {
    for (const { streamId, status } of streams) {
      if (status === 'removed' || status === 'deleted') this.evictions.add(`${account.id}/${streamId}`)
    }
  }

  sawRestore() {
    this.restores++
    this.versions.clear()
    this.#holders.clear()
  }
}
