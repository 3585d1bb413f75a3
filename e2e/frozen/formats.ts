import 'fake-indexeddb/auto'
import { fileURLToPath } from 'node:url'
import { sent } from '#client/report/storage/shelves.ts'
import { Database } from '#client/store/database.ts'
import { settingKey } from '#client/sync/device-settings.ts'
import { BACKUP_VERSION } from '#server/backup/backup-format.ts'
import { MIGRATIONS } from '#server/store/migrate.ts'
import { ARCHIVE_VERSION } from '#shared/archive/archive-lines.ts'
import { DEFINITIONS } from '#shared/operations/registry.ts'
import { PROTOCOL } from '#shared/protocol/wire.ts'

export const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url))

export type Format = keyof Awaited<ReturnType<typeof currentFixtures>>

/** The name of each format's fixture, which changes whenever the format's version does. */
export async function currentFixtures() {
  await sent.all()
  const reporter = (await indexedDB.databases()).find(({ name }) => name === 'cairn-reporter')
  const [, settings] = settingKey('account').split('.')
  return {
    archive: `archive-${ARCHIVE_VERSION}`,
    backup: `backup-${BACKUP_VERSION}-schema-${MIGRATIONS.length}`,
    device: `device-${new Database('unopened').verno}-settings-${settings}`,
    pull: `pull-${PROTOCOL}`,
    // Operations are never removed, so their number serves as a version.
    push: `push-${PROTOCOL}-operations-${DEFINITIONS.length}`,
    reporter: `reporter-${reporter?.version}`,
  }
}
