import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { END_OF_ROWS } from './backup-format.ts'
import { BackupScanner, CHUNK_BYTES } from './backup-scanner.ts'

test('the end of a table is found wherever a chunk happens to end', async () => {
  const path = join(await temporaryFolder(), 'file.gz')
  for (let short = 0; short < 14; short++) {
    const rows = `${'x'.repeat(CHUNK_BYTES - short)}\n`
    await writeFile(path, gzipSync(`${rows}${END_OF_ROWS}[1]\n${END_OF_ROWS}`))
    const scanner = new BackupScanner(path)
    expect((await text(scanner.rows())).length).toBe(rows.length)
    expect([await scanner.json(), await text(scanner.rows()), await scanner.isAtEnd()]).toEqual([
      [1],
      '',
      true,
    ])
  }
})
