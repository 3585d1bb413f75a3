import type pg from 'pg'
import { counted } from '#shared/import/counted.ts'
import { type DatabasePlace, describePlace, withDatabase } from '../commands/with-database.ts'
import { hasCode, reasonOf, StartupError } from '../startup-error.ts'
import { faultOf } from '../store/database-fault.ts'
import { transactionWithinDisk } from '../store/disk-guard.ts'
import { isInUse, loadDump } from '../store/dump.ts'
import { dropSendingJobs } from '../store/jobs.ts'
import { markUnreadAsRestored } from '../store/log-readers.ts'
import { lockSchema, MIGRATIONS, migrateWithin, readSchemaVersion } from '../store/migrate.ts'
import { dropTables, holdsData } from '../store/tables.ts'
import { checkBackup, readBackup } from './read-backup.ts'

const HAS_DEPENDENTS = '2BP01'

/** Replaces all of Cairn's tables or nothing. Returns what to tell the user. */
export async function restore(place: DatabasePlace, path: string, { force = false } = {}): Promise<string> {
  // First, so that a bad file does not even leave a new data folder behind.
  await checkBackup(path)
  return withDatabase(place, (pool) =>
    transactionWithinDisk(pool, place.databaseUrl ? undefined : place.dataDir, async (client) => {
      await makeRoom(client, describePlace(place), force)
      const madeAt = await load(client, path).catch(explain)
      // They have most likely gone out since the backup was made.
      const emails = await dropSendingJobs(client)
      await markUnreadAsRestored(client)
      const restored = `Restored the backup of ${madeAt.slice(0, 16).replace('T', ' ')} UTC to ${describePlace(place)}.`
      return emails > 0
        ? `${restored} ${counted(emails, 'email')} that it had queued will not be sent.`
        : restored
    }).catch((error) => {
      if (faultOf(error) !== 'out-of-disk') throw error
      throw new StartupError(
        `The backup does not fit on the disk of ${describePlace(place)}, beside the data that it would replace. Free some space, or restore to another disk. Nothing was changed.`,
      )
    }),
  )
}

async function makeRoom(client: pg.PoolClient, place: string, force: boolean) {
  await lockSchema(client)
  const schema = await readSchemaVersion(client)
  if (!force && (await holdsData(client, schema))) {
    throw new StartupError(
      `There is data in ${place} already. To replace it, stop the server and add --force. Nothing was changed.`,
    )
  }
  // A server keeps the secrets that it read at its start, and a request under way could see half of each database.
  if (await isInUse(client)) {
    throw new StartupError(
      `A Cairn server or command is using ${place}. Stop it, restore, and start it again. Nothing was changed.`,
    )
  }
  await dropTables(client, schema).catch(explain)
}

/** The rows go into the tables as they were then, and are migrated as they would have been in place. */
const load = (client: pg.PoolClient, path: string) =>
  readBackup(path, async (backup) => {
    await migrateWithin(client, MIGRATIONS.slice(0, backup.schema))
    await loadDump(client, backup)
    await migrateWithin(client)
    return backup.madeAt
  })

function explain(error: unknown): never {
  if (error instanceof StartupError || faultOf(error) === 'out-of-disk') throw error
  const reason = hasCode(error, HAS_DEPENDENTS) ? (error as pg.DatabaseError).detail : reasonOf(error)
  throw new StartupError(`The backup could not be restored (${reason}). Nothing was changed.`)
}
