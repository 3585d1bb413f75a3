import { createReadStream } from 'node:fs'
import { stat } from 'node:fs/promises'
import { ImportError } from '#shared/import/import-error.ts'
import { checkSize } from '#shared/import/import-limits.ts'
import { NEW_TRACKER } from '#shared/import/map-import.ts'
import { previewImport } from '#shared/import/preview-import.ts'
import { readImport } from '#shared/import/read-import.ts'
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
    await checkSize(await sizedFiles(paths, terminal))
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

/** A pipe can be read only once, so its size is checked while it is read. */
async function sizedFiles(paths: string[], terminal: Terminal) {
  const found = await Promise.all(paths.map((path) => stat(path).catch(() => undefined)))
  return paths.flatMap((name, index) =>
    found[index]?.isFile() ? { name, size: found[index].size, open: () => bytesOf(name, terminal) } : [],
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
