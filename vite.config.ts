import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import mantinePreset from 'postcss-preset-mantine'
import { defineConfig, type Plugin } from 'vite'
import { VitePWA } from 'vite-plugin-pwa'
import { classicFirstLoad } from './scripts/classic-first-load.js'

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url))

const DECODER = 'decode-named-character-reference'

/** One suffix for a whole style sheet compresses better than Vite's own, which ends in each class's line number. */
const generateScopedName = (name: string, _file: string, css: string) =>
  `${name}_${createHash('sha256').update(css).digest('base64url').slice(0, 6)}`

const icon = (name: string, size: number) => ({
  src: `/${name}.png`,
  sizes: `${size}x${size}`,
  type: 'image/png',
})

const installable = VitePWA({
  registerType: 'prompt',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    id: '/',
    name: 'Cairn',
    short_name: 'Cairn',
    description: 'An issue tracker that works offline and never makes you wait.',
    categories: ['productivity'],
    theme_color: '#f5f5f3',
    background_color: '#f5f5f3',
    icons: [
      icon('icon-192', 192),
      icon('icon-512', 512),
      { ...icon('icon-maskable', 512), purpose: 'maskable' },
    ],
    shortcuts: [{ name: 'New issue', url: '/new', icons: [icon('icon-192', 192)] }],
  },
  workbox: {
    globPatterns: ['**/*.{html,js,css,svg,png,woff2}'],
    navigateFallbackDenylist: [/^\/(api|assets|report)([/?]|$)/],
    // The first visit is served offline without a reload. An update still waits to be accepted.
    clientsClaim: true,
    inlineWorkboxRuntime: true,
    importScripts: ['sw-routes.js'],
  },
})

/** In development, this does for the public report page what the server does once it is built. */
const reportPage: Plugin = {
  name: 'report-page',
  configureServer({ middlewares }) {
    middlewares.use((request, _, next) => {
      if (/^\/report\/[^.?]*(\?|$)/.test(request.url ?? '')) request.url = '/report/index.html'
      next()
    })
  },
}

export default defineConfig({
  root: fromHere('client'),
  plugins: [react(), classicFirstLoad(), installable, reportPage],
  css: { modules: { generateScopedName }, postcss: { plugins: [mantinePreset()] } },
  resolve: {
    alias: [
      // Its browser build decodes through the DOM, which the Markdown worker lacks.
      { find: DECODER, replacement: createRequire(import.meta.url).resolve(DECODER) },
      // Its default build is for browsers without classes, and is larger and slower.
      { find: /^dexie$/, replacement: 'dexie/dist/modern/dexie.mjs' },
      // Its package offers only the build with warnings for developers.
      {
        find: /^react-router$/,
        replacement: fromHere('node_modules/react-router/dist/production/index.mjs'),
      },
    ],
  },
  worker: { format: 'es' },
  // Vite's scan does not follow `new Worker`, and it reloads the page when it meets a package late.
  optimizeDeps: { entries: ['**/index.html', '**/*-worker.ts'] },
  build: {
    outDir: fromHere('dist/client'),
    emptyOutDir: true,
    rolldownOptions: {
      input: { index: fromHere('client/index.html'), report: fromHere('client/report/index.html') },
    },
    // The Content-Security-Policy takes fonts from files only.
    assetsInlineLimit: 0,
    // The first screen's script is held to a budget in gzipped bytes, by a test.
    chunkSizeWarningLimit: 1000,
  },
  // The Host header is passed on as it is, because the server refuses writes from another origin.
  server: { proxy: { '/api': { target: `http://127.0.0.1:${process.env.PORT ?? 3000}` } } },
})
