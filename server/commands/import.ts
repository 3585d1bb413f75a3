import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { ImportError } from '#shared/import/import-error.ts'
import { NEW_TRACKER } from '#shared/import/map-import.ts'
import { previewImport } from '#shared/import/preview-import.ts'
import { readImport } from '#shared/import/read-import.ts'
import { sniffOwnFile } from '#shared/import/sniff-own-file.ts'
import { unpackBytes } from '#shared/import/unpack-bytes.ts'
import { LIMITS } from '#shared/limits.ts'
import { hasCode, reasonOf, StartupError } from '../startup-error.ts'
import { printJson } from './import-dry-run.ts'
import { applyFlags, type ImportFlags } from './import-flags.ts'
import { pushImport } from './import-push.ts'
import { summaryOf } from './import-summary.ts'
import { printable, processTerminal, type Terminal } from './import-terminal.ts'
import { connect } from './remote.ts'

export async function runImport(paths: string[], flags: ImportFlags, terminal = processTerminal()) {
  const { url, token, dryRun } = flags
  if (!dryRun && !(url && token)) {
    throw new StartupError('Give --url and --token to import, or --dry-run to see what would be imported.')
  }
  try {
    // A wrong address or key is told before a large file is read.
    const remote = !dryRun && url && token && (await connect(url, token, terminal.err))
    await checkSize(paths, terminal)
    const reading = await readImport(
      paths.map((name) => ({ name, bytes: bytesOf(name, terminal) })),
      flags,
    )
    terminal.progress('')
    if (remote) return await pushImport(reading, flags, remote, terminal, bytesOf(paths[0] ?? '', terminal))

    const data = applyFlags(reading, flags, NEW_TRACKER)
    const preview = previewImport(data, '', new Map())
    await (flags.json ? printJson(data, preview, terminal) : terminal.out(printable(summaryOf(preview))))
  } catch (error) {
    terminal.progress('')
    throw error instanceof ImportError || error instanceof StartupError
      ? new StartupError(printable(error.message))
      : error
  }
}

/** Reading would find this too, but only after all that fits. An archive's attachments do not count. */
async function checkSize(paths: string[], terminal: Terminal) {
  const files = await Promise.all(paths.map((path) => stat(path).catch(() => ({ size: 0 }))))
  if (files.reduce((total, { size }) => total + size, 0) <= LIMITS.importBytes) return
  if ((await sniffOwnFile(unpackBytes(bytesOf(paths[0] ?? '', terminal)))).format) return
  throw new StartupError(
    `One import can hold ${LIMITS.importBytes / 2 ** 20} MB. Split it into smaller files.`,
  )
}

async function* bytesOf(path: string, terminal: Terminal): AsyncGenerator<Uint8Array> {
  try {
    const stream = createReadStream(path, { highWaterMark: 2 ** 20 })
    for await (const chunk of stream) {
      yield chunk
      terminal.progress(`Read ${Math.round(stream.bytesRead / 2 ** 20)} MB`)
    }
  } catch (error) {
    if (hasCode(error, 'ENOENT')) throw new StartupError(`There is no file “${path}”.`)
    throw new StartupError(
      hasCode(error, 'EISDIR')
        ? `“${path}” is a folder, not a file.`
        : `“${path}” cannot be read (${reasonOf(error)}).`,
    )
  }
}
