import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { ARCHIVE_FORMAT } from '#shared/archive/archive-lines.ts'
import { sniffOwnFile, UNSYNCED_WORK_FORMAT } from '#shared/import/sniff-own-file.ts'
import { unpackBytes } from '#shared/import/unpack-bytes.ts'
import { hasCode, reasonOf, StartupError } from '../startup-error.ts'
import type { Dump, TableDump } from '../store/dump.ts'
import { MIGRATIONS } from '../store/migrate.ts'
import { tableNames } from '../store/tables.ts'
import { BACKUP_VERSION, headerSchema, openingSchema, recordSchema } from './backup-format.ts'
import { BackupScanner, Malformed } from './backup-scanner.ts'

export type Backup = Dump & { madeAt: string }

const refusal = (path: string, fault: string) => new StartupError(`“${path}” ${fault} Nothing was changed.`)

const isReadFailure = (error: unknown) => error instanceof Error && 'syscall' in error

function describeFailure(path: string, error: unknown, otherwise = 'is damaged, or was cut short.') {
  if (error instanceof StartupError) return error
  if (hasCode(error, 'ENOENT')) return refusal(path, 'does not exist.')
  return refusal(
    path,
    isReadFailure(error) ? `cannot be read (${reasonOf(error).split(',')[0]}).` : otherwise,
  )
}

/** The file is known to be whole only once its last table has been read, so `use` must commit nothing before. */
export async function readBackup<T>(path: string, use: (backup: Backup) => Promise<T>): Promise<T> {
  await requireContent(path)
  const scanner = new BackupScanner(path)
  try {
    const { schema, madeAt } = await readHeader(scanner, path).catch((error) => {
      const isCutShort = hasCode(error, 'Z_BUF_ERROR')
      throw describeFailure(path, error, isCutShort ? undefined : 'is not a Cairn backup, or is damaged.')
    })
    return await use({ schema, madeAt, tables: readTables(scanner, schema, path) })
  } finally {
    await scanner.close()
  }
}

/** Reads all of it, and throws if anything is amiss. */
export const checkBackup = (path: string) =>
  readBackup(path, async ({ tables }) => {
    for await (const { rows } of tables) for await (const _ of rows);
  })

/** Whether it begins as a backup does, of any version. */
export async function isBackup(path: string): Promise<boolean> {
  const scanner = new BackupScanner(path)
  const opening = await scanner.json().catch(() => undefined)
  await scanner.close()
  return openingSchema.safeParse(opening).success
}

async function requireContent(path: string) {
  const found = await stat(path).catch((error) => {
    throw describeFailure(path, error)
  })
  if (!found.isFile()) throw refusal(path, 'is not a file.')
  if (found.size === 0) throw refusal(path, 'is empty.')
  const start = unpackBytes(createReadStream(path, { end: 1023 }))
  if ((await sniffOwnFile(start).catch(() => undefined))?.format === UNSYNCED_WORK_FORMAT)
    throw refusal(path, 'holds a device’s unsynced work, not a backup. Choose Import on the app’s dashboard.')
}

async function readHeader(scanner: BackupScanner, path: string) {
  const line = await scanner.json()
  if ((line as { format?: unknown } | null)?.format === ARCHIVE_FORMAT)
    throw refusal(path, 'is an export of one tracker, not a backup. Load it with “cairn import”.')
  const tooNew = (what: string, theirs: number, ours: number) =>
    refusal(
      path,
      `is from a newer Cairn (${what} ${theirs}; this one knows ${ours}). Upgrade Cairn to restore it.`,
    )

  const { version } = openingSchema.parse(line)
  if (version > BACKUP_VERSION) throw tooNew('format', version, BACKUP_VERSION)
  const header = headerSchema.parse(line)
  if (header.schema > MIGRATIONS.length) throw tooNew('schema', header.schema, MIGRATIONS.length)
  return header
}

async function* readTables(scanner: BackupScanner, schema: number, path: string): AsyncGenerator<TableDump> {
  async function* rows() {
    try {
      yield* scanner.rows()
    } catch (error) {
      throw describeFailure(path, error)
    }
  }
  const expected = new Set(tableNames(schema))
  try {
    for (;;) {
      const checksum = scanner.checksum()
      const record = recordSchema.parse(await scanner.json())
      if (record.type === 'end') {
        if (record.sha256 === checksum && expected.size === 0 && (await scanner.isAtEnd())) return
        throw new Malformed()
      }
      if (!expected.delete(record.name)) throw new Malformed()
      yield { name: record.name, columns: record.columns, rows: rows() }
    }
  } catch (error) {
    throw describeFailure(path, error)
  }
}
