import { spawnSync } from 'node:child_process'
import { accessSync, constants, existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'
import { attempt } from './run.js'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']

/** The browser for the tests: the one named by CAIRN_CHROMIUM, else one on PATH, else one installed now. */
export async function findChromium(env = process.env) {
  if (env.CAIRN_CHROMIUM) {
    if (isExecutable(env.CAIRN_CHROMIUM)) return env.CAIRN_CHROMIUM
    throw new Error(`CAIRN_CHROMIUM is ${env.CAIRN_CHROMIUM}, which is not a program.`)
  }
  const found = findOnPath(env) ?? (await installPlaywrights()) ?? installDebians(env)
  if (found) return found
  throw new Error(
    'Chromium is missing and could not be installed. Install it, or set CAIRN_CHROMIUM to its path.',
  )
}

/** The same engine with no window around it, which starts in half the time. Most tests use it if it is there. */
export const findHeadlessShell = (env = process.env) =>
  env.CAIRN_CHROMIUM ? undefined : findOnPath(env, ['chromium-headless-shell', 'chrome-headless-shell'])

function isExecutable(path) {
  try {
    accessSync(path, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** Ubuntu's placeholder for a snap, and a download that lacks the system's libraries, exist but do not run. */
const works = (path) =>
  isExecutable(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0)

const findOnPath = ({ PATH = '' }, names = NAMES) =>
  names.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))).find(works)

async function installPlaywrights() {
  const path = (await import('@playwright/test')).chromium.executablePath()
  if (!existsSync(path)) {
    const playwright = createRequire(import.meta.url).resolve('@playwright/test/cli')
    attempt(process.execPath, [playwright, 'install', '--no-shell', 'chromium'])
  }
  return works(path) ? path : undefined
}

/** Only root installs system packages. */
function installDebians(env) {
  if (process.getuid?.() !== 0) return undefined
  const apt = (...args) => attempt('apt-get', args, { DEBIAN_FRONTEND: 'noninteractive' })
  apt('update')
  apt('install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation')
  apt('install', '--yes', '--no-install-recommends', 'chromium-headless-shell')
  return findOnPath(env)
}
