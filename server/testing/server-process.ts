import { spawn } from 'node:child_process'
import { once } from 'node:events'

export type ServerProcess = ReturnType<typeof spawnServer>

/** Runs Node with `args` and only the settings given: none of the shell's own can reach a real database. */
export function spawnServer(args: string[], settings: Record<string, string>, cwd?: string) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(CAIRN_.*|DATABASE_URL|SMTP_URL|HOST|PORT)$/.test(name),
  )
  const child = spawn(process.execPath, args, { cwd, env: { ...Object.fromEntries(inherited), ...settings } })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      output += text
    })
  }
  const exited = once(child, 'close').then(([code]) => code as number | null)

  return {
    output: () => output,
    /** The exit code, or null after a signal that was not handled. */
    exited,
    /** The address that it prints once it listens. */
    ready: () =>
      new Promise<string>((resolve, reject) => {
        const look = () => {
          const url = /running at (\S+)\s.*Its data/s.exec(output)?.[1]
          if (url) resolve(url)
        }
        child.stdout.on('data', look)
        look()
        exited.then(() => reject(new Error(`The server ended: ${output}`)))
      }),
    signal: (signal: NodeJS.Signals) => void child.kill(signal),
    end(signal: NodeJS.Signals) {
      child.kill(signal)
      return exited
    },
  }
}
