// Writes the fixture of each format whose current version has none. Run it as: npx tsx e2e/frozen/write-fixtures.ts
import 'fake-indexeddb/auto'
import { randomUUID } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { IDBFactory } from 'fake-indexeddb'
import { unsent } from '#client/report/storage/shelves.ts'
import { trackerRecords } from '#client/store/archive/tracker-records.ts'
import { unsentRecords } from '#client/store/archive/unsent-records.ts'
import { readContent } from '#client/store/files/stored-files.ts'
import { wireClient } from '#server/sync/testing/wire-client.ts'
import startTemporaryPostgres from '#server/testing/temporary-postgres.ts'
import { emptyReport } from '#shared/archive/export-report.ts'
import { joined } from '#shared/archive/testing/bench.ts'
import { writeArchive } from '#shared/archive/write-archive.ts'
import { PROTOCOL } from '#shared/protocol/wire.ts'
import { startRestorableServer } from '../simulation/restorable-server.ts'
import { createLocalStorage, dumpBrowser } from './browser-storage.ts'
import { everyOperation } from './every-operation.ts'
import { currentFixtures, FIXTURES, type Format } from './formats.ts'
import { setScene } from './set-scene.ts'

const json = (value: unknown) => `${JSON.stringify(value, null, 1)}\n`

/** Each format's files. All but an archive also get `server.gz`, a backup of the server that they talk to. */
async function filesOf(scene, profile: IDBFactory): Promise<Record<Format, Record<string, string | Buffer>>> {
  const { ada, bo, replica, trackerId, cursor } = scene
  const request = { protocol: PROTOCOL, accountId: ada.account.id }
  const intents = everyOperation({ adaId: ada.account.id, boId: bo.account.id, gardenId: trackerId })
  const operations = intents.map((intent) => wireClient(ada).stamp(intent))
  const heads = { [trackerId]: cursor.head }

  async function* records() {
    yield* trackerRecords(replica, trackerId)
    yield* unsentRecords(replica, trackerId)
  }
  const loadFile = async ({ id }) =>
    new Uint8Array(await (await readContent(replica, trackerId, id)).arrayBuffer())
  const archive = writeArchive({ records: records(), loadFile, exportedAt: Date.now() }, emptyReport())

  const [token, at] = [randomUUID(), Date.now()]
  await unsent.put({
    kind: 'report',
    id: token,
    token,
    at,
    trackerId,
    text: 'The gate sticks',
    details: { name: 'Cy' },
  })
  await unsent.put({ kind: 'answer', id: randomUUID(), token, at: at + 1, text: 'Only when it rains' })

  return {
    archive: { 'garden.cairn.jsonl.gz': gzipSync(await joined(archive)) },
    backup: {},
    device: { 'browser.json': json(await dumpBrowser(profile, localStorage)) },
    pull: { 'request.json': json({ ...request, cursors: { [trackerId]: cursor }, pageChars: 100_000 }) },
    push: { 'request.json': json({ ...request, sentAt: at, heads, operations }) },
    reporter: { 'browser.json': json(await dumpBrowser(indexedDB, createLocalStorage())) },
  }
}

globalThis.localStorage = createLocalStorage()
const stopPostgres = await startTemporaryPostgres()
const server = await startRestorableServer()
try {
  const profile = new IDBFactory()
  const files = await filesOf(await setScene(server, profile), profile)
  for (const [format, name] of Object.entries(await currentFixtures())) {
    const folder = join(FIXTURES, name)
    console.log(`${existsSync(folder) ? 'Kept' : 'Writing'} ${name}`)
    if (existsSync(folder)) continue
    await mkdir(folder, { recursive: true })
    for (const [file, content] of Object.entries(files[format])) await writeFile(join(folder, file), content)
    if (format !== 'archive') await server.backUp(join(folder, 'server.gz'))
  }
} finally {
  await server.dispose()
  await stopPostgres()
}
// React Query's timers would keep it waiting for minutes.
process.exit()
