import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createEmptyDatabase } from '#server/testing/temporary-postgres.ts'
import { BUILD } from '../../e2e/support/build-folder.ts'
import { buildIfStale } from '../../scripts/build-if-stale.js'
import { FILE_MEMORY_LIMIT_MB } from '../rows/file-memory.ts'
import { measureFileMemory } from './measure-file-memory.ts'

test('twenty large uploads, downloads, stalled readers or screenshots at once leave memory flat', async () => {
  buildIfStale(BUILD)
  const database = await createEmptyDatabase()
  onTestFinished(database.drop)
  const peaks = await measureFileMemory(join(BUILD, 'server/cli.js'), database.url)
  expect(Object.entries(peaks).filter(([, megabytes]) => megabytes > FILE_MEMORY_LIMIT_MB)).toEqual([])
}, 600_000)
