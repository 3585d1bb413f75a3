import { open, stat } from 'node:fs/promises'
import { dirname } from 'node:path'
import { Readable } from 'node:stream'
import { type DatabasePlace, describePlace, withExistingDatabase } from '../commands/with-database.ts'
import { writeWhole } from '../commands/write-whole.ts'
import { reasonOf, StartupError } from '../startup-error.ts'
import { DatabaseFault, faultOf } from '../store/database-fault.ts'
import { whileDiskLasts } from '../store/disk-guard.ts'
import { type Dump, withDump } from '../store/dump.ts'
import { isBackup } from './read-backup.ts'
import { writeBackup } from './write-backup.ts'

/** Returns what to tell the user. */
export async function backUp(place: DatabasePlace, path: string): Promise<string> {
  await requireReplaceable(path)
  await withExistingDatabase(place, (pool) =>
    withDump(pool, (dump) => writeUnlessDiskFills(Readable.from(textOf(dump)), path)),
  )
  await flushFolder(dirname(path))
  return `Backed up ${describePlace(place)} to ${path}. The file holds the server’s secrets, so keep it private.`
}

/** The database may be on the same disk, and would crash if the backup filled it. */
function writeUnlessDiskFills(text: Readable, path: string) {
  const folder = dirname(path)
  const write = () => writeWhole(text, { output: path, name: () => path, gzip: true })
  const stop = () => text.destroy(new DatabaseFault('out-of-disk'))
  return whileDiskLasts(folder, write, stop).catch((error) => {
    if (faultOf(error) !== 'out-of-disk') throw error
    throw new StartupError(`The disk of “${folder}” is too full for the backup. Nothing was saved.`)
  })
}

async function* textOf(dump: Dump) {
  try {
    yield* writeBackup(dump, new Date())
  } catch (error) {
    throw new StartupError(`The database stopped answering (${reasonOf(error)}). Nothing was saved.`)
  }
}

async function requireReplaceable(path: string) {
  const found = await stat(path).catch(() => undefined)
  if (found ? !found.isFile() : /^-?$|[\\/]$/.test(path))
    throw new StartupError(`A backup needs the name of a file, which “${path}” is not.`)
  if (found?.size && !(await isBackup(path)))
    throw new StartupError(
      `“${path}” exists and is not a backup, so it was left as it is. Choose another name.`,
    )
}

/** So that the new name outlasts a power cut too. Windows and some network drives cannot do this. */
async function flushFolder(path: string) {
  const folder = await open(path).catch(() => undefined)
  await folder?.sync().catch(() => {})
  await folder?.close()
}
