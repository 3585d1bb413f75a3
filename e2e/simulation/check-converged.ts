import assert from 'node:assert/strict'
import { unpack } from '#client/store/packs.ts'
import type { Replica } from '#client/store/replica.ts'
import { summarise } from '#shared/model/summary.ts'
import { Device } from './device.ts'
import type { World } from './world.ts'

/** Every outbox is empty, and every device equals a fresh pull. */
export async function checkConverged(world: World) {
  for (const account of world.server.accounts) {
    const fresh = new Device('a fresh device', account, world.random).tab
    await world.syncFully(fresh)
    const expected = await contentOf(fresh.replica)
    fresh.close()

    for (const { name, tab } of world.devices.filter((device) => device.account === account)) {
      assert.equal(tab.engine.get().failure, null, `${name} cannot sync`)
      const outbox = await tab.replica.db.outbox.toArray()
      assert.deepEqual(
        outbox,
        [],
        `${name} has pending operations: ${[...tab.engine.get().waiting.values()]}`,
      )
      assert.deepEqual(await contentOf(tab.replica), expected, `${name} differs from a fresh pull`)
    }
  }
}

async function contentOf({ db, actor }: Replica) {
  const issues = await db.issues.toArray()
  const rows = [...(await db.trackers.toArray()), ...(await db.personal.toArray()), ...issues]
  assert(
    rows.every(({ syncedAt, base }) => syncedAt !== null && base === undefined),
    'A row is marked as unsynced',
  )

  const byKey = (a: { key: string }, b: { key: string }) => a.key.localeCompare(b.key)
  const packed = (await db.packs.toArray()).flatMap((pack) =>
    unpack(pack).map(({ revision, ...summary }) => ({ key: pack.streamId + summary.id, summary })),
  )
  const derived = issues
    .filter(({ doc }) => !doc.purged)
    .map(({ streamId, doc }) => ({ key: streamId + doc.id, summary: summarise(doc, actor.id) }))
  const asJson = (list: typeof derived) => JSON.parse(JSON.stringify(list.sort(byKey)))
  assert.deepEqual(asJson(packed), asJson(derived), 'The packed summaries differ from the rows')

  return rows.map(({ doc, version }) => ({ doc, version }))
}
