import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail, ROOT, run } from './run.js'

const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'))

export function installIfNeeded() {
  const oldest = readJson(join(ROOT, 'package.json')).engines.node.replace('>=', '')
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0) {
    fail(`Node.js ${oldest} or later is needed, and this is ${process.versions.node}.`)
  }
  if (isInstalled(ROOT)) return
  console.log('Installing packages…')
  // Building takes the development packages, which NODE_ENV=production would leave out.
  run('npm', ['install', '--include=dev', '--include=optional', '--no-save', '--no-audit', '--no-fund'])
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
