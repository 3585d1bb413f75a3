import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { temporaryFolder } from '#server/testing/temporary-folder.ts'
import { buildReleased } from './build-released.js'

test('a clone that lacks the released commit is told how to get it', async () => {
  const folder = await temporaryFolder()
  const [origin, shallow, cache] = ['origin', 'shallow', 'cache'].map((name) => join(folder, name))
  const git = (...args) => execFileSync('git', args, { stdio: 'pipe' })
  const author = ['-c', 'user.name=Ada', '-c', 'user.email=ada@example.org', '-c', 'commit.gpgsign=false']
  git('init', origin)
  for (const subject of ['First', 'Second'])
    git('-C', origin, ...author, 'commit', '--allow-empty', '--no-verify', '-m', subject)
  git('clone', '--depth=1', pathToFileURL(origin).href, shallow)

  expect(() => buildReleased({ repository: shallow, cache })).toThrow(/shallow.*git fetch --unshallow/)
  expect(() => buildReleased({ repository: folder, cache })).toThrow('full git clone')
  expect(existsSync(cache)).toBe(false)
})
