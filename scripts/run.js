import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

/** Runs a command in the checkout with its output showing, and tells whether it succeeded. */
export function attempt(command, args, env = {}) {
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env },
    // On Windows, npm and the packages' commands are batch files.
    shell: process.platform === 'win32' && command !== process.execPath,
  })
  return status === 0
}

export function run(command, args, env) {
  if (!attempt(command, args, env)) fail(`"${[command, ...args].join(' ')}" failed.`)
}

export function fail(message) {
  console.error(`cairn: ${message}`)
  process.exit(1)
}
