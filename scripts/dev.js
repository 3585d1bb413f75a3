// Runs Vite, which reloads the app and passes /api on, beside a server that restarts when its source changes.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { installIfNeeded } from './install-if-needed.js'
import { ROOT } from './run.js'

installIfNeeded()
const { createServer } = await import('vite')
const vite = await createServer({ configFile: join(ROOT, 'vite.config.ts'), clearScreen: false })
await vite.listen()

const tsx = createRequire(import.meta.url).resolve('tsx/cli')
const server = spawn(process.execPath, [tsx, 'watch', '--clear-screen=false', 'server/cli.ts'], {
  cwd: ROOT,
  stdio: ['ignore', 'inherit', 'inherit'],
  // The server wants an app to serve, though the one to open is Vite's.
  env: { ...process.env, CAIRN_APP_DIR: join(ROOT, 'client') },
})
console.log(`Open ${vite.resolvedUrls.local[0]} for the app with hot reload.`)

for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => server.kill('SIGTERM'))
await once(server, 'exit')
await vite.close()
