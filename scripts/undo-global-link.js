import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, unlinkSync } from 'node:fs'
import { join } from 'node:path'

/**
 * For `npm install -g git+…`, npm prepares a temporary clone with a second npm, which inherits `-g`. That one puts
 * a link to the clone in place of the folder that the first is filling. Left so, the install reports success and
 * vanishes with the clone. This puts a real folder back, with the packages that had been unpacked into it.
 */
export function undoGlobalLink(clone, env = process.env) {
  // `npm link` makes the same link on purpose. Only the preparing of a git clone sets this.
  if (!env._PACOTE_NO_PREPARE_ || !env.npm_config_global_prefix) return
  const { name, packages } = JSON.parse(readFileSync(join(clone, 'package-lock.json'), 'utf8'))
  const lib = process.platform === 'win32' ? '' : 'lib'
  const installed = join(env.npm_config_global_prefix, lib, 'node_modules', name)
  if (!existsSync(installed) || realpathSync(installed) !== realpathSync(clone)) return

  unlinkSync(installed)
  mkdirSync(installed)
  for (const [path, { dev }] of Object.entries(packages)) {
    if (path && !dev && existsSync(join(clone, path)))
      cpSync(join(clone, path), join(installed, path), { recursive: true, verbatimSymlinks: true })
  }
}
