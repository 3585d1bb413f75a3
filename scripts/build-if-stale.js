import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT, run } from './run.js'

export const DIST = join(ROOT, 'dist')

const SOURCES = /^(client|server|shared|scripts|package.*\.json|tsconfig\.json|(vite|postcss)\.config\.\w+)$/
const TESTS = /\.test\.|[\\/]testing[\\/]/

export const stampFile = (dist) => join(dist, 'sources.sha256')

/** Goes by content, since a checkout or a copy gives files any dates. */
export function fingerprint(root) {
  const filesIn = (path) =>
    statSync(join(root, path)).isDirectory()
      ? readdirSync(join(root, path)).flatMap((name) => filesIn(join(path, name)))
      : [path]
  const files = readdirSync(root)
    .filter((name) => SOURCES.test(name))
    .flatMap(filesIn)
    .filter((path) => !TESTS.test(path))
  const hash = createHash('sha256')
  for (const path of files.sort()) hash.update(`${path}\0`).update(readFileSync(join(root, path)))
  return hash.digest('hex')
}

export function buildIfStale(dist = DIST) {
  const isWhole = [stampFile(dist), join(dist, 'client/index.html'), join(dist, 'server/cli.js')].every(
    existsSync,
  )
  if (isWhole && readFileSync(stampFile(dist), 'utf8') === fingerprint(ROOT)) return
  run(process.execPath, ['scripts/build.js', dist])
}
