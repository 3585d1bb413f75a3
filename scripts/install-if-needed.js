import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, ROOT, run } from './run.js'

const INSTALL_FLAGS = [
  // Building takes the development packages, which NODE_ENV=production would leave out.
  ...['--include=dev', '--include=optional'],
  // No package needs its install script, and Cairn's own `prepare` would come back here.
  '--ignore-scripts',
  // An npm that runs this from `prepare` passes its own flags down.
  ...['--global=false', '--location=project', '--dry-run=false'],
  ...['--no-save', '--no-audit', '--no-fund'],
]

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

export function installIfNeeded() {
  const oldest = readJson(join(ROOT, 'package.json')).engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    fail(`Node.js ${oldest} or later is needed, and this is ${process.versions.node}.`)
  }
  if (isInstalled(ROOT)) return
  console.log('Installing packages…')
  run('npm', ['install', ...INSTALL_FLAGS])
}

/** Whether node_modules has what the lockfile asks for. npm writes its own list there last of all. */
export function isInstalled(root) {
  const list = join(root, 'node_modules/.package-lock.json')
  if (!existsSync(list)) return false
  const installed = readJson(list).packages
  return Object.entries(readJson(join(root, 'package-lock.json')).packages).every(
    ([path, { version, optional, devOptional }]) =>
      path === '' ||
      (path in installed
        ? installed[path].version === version && existsSync(join(root, path))
        : optional || devOptional),
  )
}
