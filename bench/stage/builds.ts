import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import react from '@vitejs/plugin-react'
import { build } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { fingerprint, stampFile } from '../../scripts/build-if-stale.js'
import { classicFirstLoad } from '../../scripts/classic-first-load.js'
import { isInstalled } from '../../scripts/install-if-needed.js'
import { ROOT, run } from '../../scripts/run.js'
import type { Baseline } from '../options.ts'

export const BASELINES = join(ROOT, 'bench/baselines')

export async function buildProbe(outDir: string): Promise<string> {
  const entry = join(ROOT, 'bench/browser/probe.ts')
  await build({
    configFile: false,
    logLevel: 'warn',
    build: {
      outDir,
      emptyOutDir: true,
      minify: false,
      lib: { entry, name: 'unused', formats: ['iife'], fileName: () => 'probe.js' },
    },
  })
  return readFileSync(join(outDir, 'probe.js'), 'utf8')
}

/** The production build with its names left in, so that a profile can be read. */
export async function buildUnminified(outDir: string) {
  const sources = fingerprint(ROOT)
  if (existsSync(stampFile(outDir)) && readFileSync(stampFile(outDir), 'utf8') === sources) return
  await build({
    configFile: join(ROOT, 'vite.config.ts'),
    logLevel: 'error',
    build: { outDir, emptyOutDir: true, minify: false },
  })
  writeFileSync(stampFile(outDir), sources)
}

export async function buildBaseline(name: Baseline, outDir: string) {
  if (name === 'replicache' && !isInstalled(BASELINES)) {
    run('npm', ['ci', '--prefix', 'bench/baselines', '--ignore-scripts', '--no-audit', '--no-fund'])
  }
  const offline = VitePWA({
    injectRegister: 'script-defer',
    manifest: false,
    workbox: { inlineWorkboxRuntime: true },
  })
  await build({
    configFile: false,
    root: join(BASELINES, name),
    logLevel: 'error',
    plugins: [react(), name === 'shell' && [classicFirstLoad(), offline]],
    build: { outDir, emptyOutDir: true, modulePreload: { polyfill: false } },
  })
}
