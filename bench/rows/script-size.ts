import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { BUILD } from '../../e2e/support/build-folder.ts'
import type { Row } from './row.ts'

function gzippedKb(app: string) {
  const scripts = readFileSync(join(app, 'index.html'), 'utf8').match(/(?<=")\/[^"]+\.js(?=")/g) ?? []
  return [...scripts].reduce((sum, path) => sum + gzipSync(readFileSync(join(app, path))).length, 0) / 1000
}

export const scriptSize: Row = {
  name: 'script-size',
  at: 'smallest',
  profiles: [],
  async measure(stage) {
    const against = await stage.baseline('shell', async () => {
      await stage.run.buildOnce('shell')
      return [gzippedKb(stage.run.appOf('shell'))]
    })
    const samples = [gzippedKb(join(BUILD, 'client'))]
    const work = 'Script for the first screen, gzipped'
    return [{ work, size: undefined, unit: 'kB', samples, against, target: { limit: 400 } }]
  },
}
