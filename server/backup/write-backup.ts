import { createHash } from 'node:crypto'
import { BACKUP_FORMAT } from '#shared/import/sniff-own-file.ts'
import type { Dump } from '../store/dump.ts'
import { BACKUP_VERSION, type BackupLine, END_OF_ROWS } from './backup-format.ts'

const line = (record: BackupLine) => `${JSON.stringify(record)}\n`

/** The text of a backup, before it is compressed. */
export async function* writeBackup(dump: Dump, madeAt: Date): AsyncGenerator<string | Buffer> {
  const hash = createHash('sha256')
  for await (const piece of contentOf(dump, madeAt)) {
    hash.update(piece)
    yield piece
  }
  yield line({ type: 'end', sha256: hash.digest('hex') })
}

async function* contentOf({ schema, tables }: Dump, madeAt: Date) {
  yield line({ format: BACKUP_FORMAT, version: BACKUP_VERSION, schema, madeAt: madeAt.toISOString() })
  for await (const { name, columns, rows } of tables) {
    yield line({ type: 'table', name, columns })
    yield* rows
    yield END_OF_ROWS
  }
}
