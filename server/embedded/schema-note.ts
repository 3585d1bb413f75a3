import { readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Queryable } from '../store/database.ts'
import { readSchemaVersion, requireKnownSchema } from '../store/migrate.ts'

/**
 * Starting PostgreSQL writes to its files, so the schema's version is noted beside them, where an older Cairn can
 * read it and touch nothing. After a kill the note may be behind, and the database's own version is what refuses.
 */
const noteIn = (folder: string) => join(folder, 'schema')

export async function checkSchemaNote(folder: string) {
  requireKnownSchema(Number(await readFile(noteIn(folder), 'utf8').catch(() => '')) || 0)
}

export async function writeSchemaNote(folder: string, database: Queryable) {
  try {
    const version = await readSchemaVersion(database)
    // The old note may be root's, which the folder's owner can remove but not write to.
    await rm(noteIn(folder), { force: true })
    await writeFile(noteIn(folder), `${version}\n`, { flag: 'wx' })
  } catch {
    // PostgreSQL must still be stopped.
  }
}
