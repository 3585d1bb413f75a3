// Builds a released commit from this repository's history, for the tests that run it beside today's build.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import envPaths from 'env-paths'
import { ROOT } from './run.js'

export const RELEASED_COMMIT = '974390d1ddec66fb12a75433c30f2f7aa81951fc'

/** Outside the checkout, so that the released code cannot find today's packages in a parent folder. */
const CACHE = join(envPaths('cairn', { suffix: '' }).cache, 'released')

/** Returns the path of the commit's `cairn` command. Only the first call on a machine builds it. */
export function buildReleased({ commit = RELEASED_COMMIT, repository = ROOT, cache = CACHE } = {}) {
  const folder = join(cache, commit)
  const program = join(folder, 'dist/server/cli.js')
  if (existsSync(program)) return program

  requireCommit(repository, commit)
  mkdirSync(cache, { recursive: true })
  // The folder gets its name last, so that a build that was interrupted is never taken for a whole one.
  const unfinished = mkdtempSync(`${folder}-unfinished-`)
  try {
    console.log(`Building the released commit ${commit.slice(0, 7)} in ${folder}…`)
    runIn(repository, 'git', ['archive', `--output=${join(unfinished, 'source.tar')}`, commit])
    runIn(unfinished, 'tar', ['-xf', 'source.tar'])
    runIn(unfinished, 'npm', ['ci', '--include=dev', '--ignore-scripts', '--prefer-offline', '--no-audit'])
    runIn(unfinished, process.execPath, ['scripts/build.js'])
    // Another test run may have finished the same build meanwhile.
    if (existsSync(program)) return program
    rmSync(folder, { recursive: true, force: true })
    renameSync(unfinished, folder)
    return program
  } finally {
    rmSync(unfinished, { recursive: true, force: true })
  }
}

function requireCommit(repository, commit) {
  const git = (...args) => spawnSync('git', args, { cwd: repository, encoding: 'utf8' })
  if (git('cat-file', '-e', `${commit}^{commit}`).status === 0) return
  const isShallow = git('rev-parse', '--is-shallow-repository').stdout?.trim() === 'true'
  const advice = isShallow
    ? 'this clone is shallow. Run "git fetch --unshallow" and try again.'
    : 'git cannot find it here. Run the tests in a full git clone of Cairn.'
  throw new Error(`These tests build the released commit ${commit.slice(0, 7)}, but ${advice}`)
}

function runIn(cwd, command, args) {
  // On Windows, npm is a batch file.
  const shell = process.platform === 'win32' && command === 'npm'
  const { status, error, stdout, stderr } = spawnSync(command, args, { cwd, shell, encoding: 'utf8' })
  if (status !== 0)
    throw new Error(`"${[command, ...args].join(' ')}" failed.\n${error?.message ?? stdout + stderr}`)
}
