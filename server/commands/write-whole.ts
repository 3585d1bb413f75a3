import { randomBytes } from 'node:crypto'
import { existsSync, rmSync } from 'node:fs'
import { open, rename, stat } from 'node:fs/promises'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import type { Readable } from 'node:stream'
import { pipeline } from 'node:stream/promises'
import { createGzip } from 'node:zlib'
import { hasCode, reasonOf, StartupError } from '../startup-error.ts'

/** Without an `output`, `name` is asked once the text is whole, and a file of that name is never replaced. */
type Target = { output?: string; name(): string; gzip: boolean }

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const

/** Writes beside the file, flushes, and only then gives it its name. Returns its path. */
export async function writeWhole(text: Readable, { output, name, gzip }: Target): Promise<string> {
  if (output !== undefined) await requireFileName(output)
  const folder = dirname(output ?? '.')
  const partial = join(folder, `.cairn-${randomBytes(4).toString('hex')}.partial`)
  const discard = () => existsSync(partial) && rmSync(partial)
  function stop(signal: NodeJS.Signals) {
    discard()
    process.exit(128 + constants.signals[signal])
  }

  for (const signal of SIGNALS) process.once(signal, stop)
  try {
    const file = await open(partial, 'wx', 0o600)
    const sink = file.createWriteStream({ flush: true })
    await (gzip ? pipeline(text, createGzip(), sink) : pipeline(text, sink))
    const path = output ?? freeName(name())
    await rename(partial, path)
    return path
  } catch (error) {
    discard()
    throw error instanceof Error && 'syscall' in error ? new StartupError(describe(error, folder)) : error
  } finally {
    for (const signal of SIGNALS) process.off(signal, stop)
  }
}

/** A rename would put a plain file in the place of a device or a pipe. */
async function requireFileName(output: string) {
  const found = await stat(output).catch(() => undefined)
  if (found ? !found.isFile() : /^-?$|[\\/]$/.test(output))
    throw new StartupError(`--output takes the name of a file, which “${output}” is not.`)
}

function freeName(name: string): string {
  let path = name
  for (let copy = 2; existsSync(path); copy++) path = name.replace('.', `-${copy}.`)
  return path
}

function describe(error: Error, folder: string) {
  if (hasCode(error, 'ENOENT') || hasCode(error, 'ENOTDIR'))
    return `There is no folder “${folder}” to write to.`
  if (hasCode(error, 'ENOSPC')) return `The disk of “${folder}” is full. Nothing was saved.`
  return `The file cannot be written in “${folder}” (${reasonOf(error).split(',')[0]}).`
}
