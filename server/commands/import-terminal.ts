import { once } from 'node:events'

/** Where the command writes. Results go to `out`, and all else to `err`. */
export type Terminal = {
  out(text: string): unknown
  err(line: string): void
  /** A line that the next one replaces. */
  progress(line: string): void
}

const LOGGED_EVERY_MS = 5000
const CLEAR_LINE = '\r\x1b[K'

/** Files can hold escape sequences, which a terminal would obey. */
export const printable = (text: string) => text.replace(/[^\P{Cc}\n]/gu, ' ')

export function processTerminal(): Terminal {
  const { stdout, stderr } = process
  const clear = stderr.isTTY ? CLEAR_LINE : ''
  let loggedAt = Date.now()
  // As when `head` has read enough.
  stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error
    process.exit(0)
  })
  return {
    out: (text) => stdout.write(text) || once(stdout, 'drain'),
    err: (line) => stderr.write(`${clear}${printable(line)}\n`),
    progress(line) {
      if (stderr.isTTY) stderr.write(clear + line)
      else if (line && Date.now() - loggedAt >= LOGGED_EVERY_MS) {
        loggedAt = Date.now()
        stderr.write(`${line}\n`)
      }
    },
  }
}
