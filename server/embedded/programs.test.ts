import { chmod, cp, lstat } from 'node:fs/promises'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { temporaryFolder } from '../testing/temporary-folder.ts'
import { findPackage, findPrograms } from './programs.ts'
import { findSystemUser, isRoot, run } from './system-user.ts'

test('the programs run though their links were never made and only the installer can reach them', async () => {
  const [checkout, cache] = [await temporaryFolder(), await temporaryFolder()]
  await chmod(cache, 0o755)
  const installed = await findPackage()
  const native = join(checkout, 'native')
  await cp(installed.native, native, {
    recursive: true,
    filter: async (path) => !(await lstat(path)).isSymbolicLink(),
  })

  const user = await findSystemUser(['no-such-user', 'nobody'])
  const programs = await findPrograms({ ...installed, native }, user, cache)
  expect(programs).toContain(isRoot() ? cache : checkout)
  expect((await run(join(programs, 'postgres'), ['--version'], user)).stdout).toContain('PostgreSQL')
})
