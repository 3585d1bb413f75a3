import * as z from 'zod/mini'
import { BACKUP_FORMAT } from '#shared/import/sniff-own-file.ts'

/**
 * A backup is gzipped text: a header; for each table a line that names it, its rows and `END_OF_ROWS`; and an end
 * record with the SHA-256 of all that came before. docs/backups.md has an example.
 */
export const BACKUP_VERSION = 1

/** No row can be this line, because COPY doubles every backslash in the data. */
export const END_OF_ROWS = '\\.\n'

/** All that a later version is sure to keep. */
export const openingSchema = z.looseObject({ format: z.literal(BACKUP_FORMAT), version: z.int() })

export const headerSchema = z.extend(openingSchema, {
  schema: z.int().check(z.gte(1)),
  madeAt: z.iso.datetime(),
})

export const recordSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('table'), name: z.string(), columns: z.array(z.string()) }),
  z.object({ type: z.literal('end'), sha256: z.string() }),
])

export type BackupLine = z.infer<typeof headerSchema> | z.infer<typeof recordSchema>
