// Builds the app and the server into dist/, or into the folder given.
import { chmodSync, rmSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { DIST, fingerprint, stampFile } from './build-if-stale.js'
import { collectLicences } from './collect-licences.js'
import { compressAssets } from './compress-assets.js'
import { installIfNeeded } from './install-if-needed.js'
import { ROOT } from './run.js'

const dist = resolve(process.argv[2] ?? DIST)

installIfNeeded()
console.log('Building Cairn…')
// Any other value that the shell happens to have would put React's development build in the app.
process.env.NODE_ENV = 'production'
const { build } = await import('vite')
const sources = fingerprint(ROOT)
const licences = collectLicences()
rmSync(stampFile(dist), { force: true })

await build({
  configFile: join(ROOT, 'vite.config.ts'),
  logLevel: 'warn',
  plugins: [licences.plugin()],
  worker: { plugins: () => [licences.plugin()] },
  build: { outDir: join(dist, 'client'), emptyOutDir: true },
})
// After the service worker has listed what to precache.
compressAssets(join(dist, 'client/assets'))

await build({
  configFile: false,
  root: ROOT,
  logLevel: 'warn',
  plugins: [licences.plugin()],
  // As a thousand small modules, its packages take several times as long to load.
  ssr: { noExternal: true },
  build: {
    ssr: 'server/cli.ts',
    target: 'node20',
    outDir: join(dist, 'server'),
    emptyOutDir: true,
    // Side by side, so that the app is at ../client from every chunk.
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
})

licences.write(join(dist, 'third-party-licences.md'))
chmodSync(join(dist, 'server/cli.js'), 0o755)
writeFileSync(stampFile(dist), sources)
