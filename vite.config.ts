import { fileURLToPath } from 'node:url'
import react from '@vitejs/plugin-react'
import mantinePreset from 'postcss-preset-mantine'
import { defineConfig } from 'vite'

const fromHere = (path: string) => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  root: fromHere('client'),
  plugins: [react()],
  css: { postcss: { plugins: [mantinePreset()] } },
  worker: { format: 'es' },
  build: {
    outDir: fromHere('dist/client'),
    emptyOutDir: true,
    // The Content-Security-Policy takes fonts from files only.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
  },
  // The Host header is passed on as it is, because the server refuses writes from another origin.
  server: { proxy: { '/api': { target: `http://127.0.0.1:${process.env.PORT ?? 3000}` } } },
})
