import { existsSync } from 'node:fs'
import { mkdir, readdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { BUILD } from '../../e2e/support/build-folder.ts'
import { buildIfStale } from '../../scripts/build-if-stale.js'
import { findChromium } from '../../scripts/find-chromium.js'
import { generateSources } from '../data/generate-sources.ts'
import { readSources } from '../data/read-sources.ts'
import type { Baseline, Options, Subject } from '../options.ts'
import { buildBaseline, buildProbe, buildUnminified } from './builds.ts'
import { startPostgres } from './start-postgres.ts'

export type Run = Awaited<ReturnType<typeof startRun>>

/** Raise it when the same files come to give other data, or a kept folder's layout changes. */
const FOLDER_FORMAT = 1

/** What all sizes share. The caller stops its PostgreSQL. */
export async function startRun(options: Options, folder: string) {
  const files = await claimFolder(folder, options.files)
  const sources = files.length > 0 ? await readSources(files) : generateSources()
  await writeFile(join(folder, 'bench.json'), JSON.stringify({ format: FOLDER_FORMAT, files }))

  // Any other value would put React's development build in the baselines.
  process.env.NODE_ENV = 'production'
  buildIfStale(BUILD)
  const appOf = (subject: Subject) =>
    subject === 'cairn' && !options.profile ? join(BUILD, 'client') : join(folder, 'apps', subject)
  if (options.profile) await buildUnminified(appOf('cairn'))
  const built = new Set<Baseline>()

  return {
    options,
    folder,
    files,
    sources,
    appOf,
    async buildOnce(name: Baseline) {
      if (!built.has(name)) await buildBaseline(name, appOf(name))
      built.add(name)
    },
    /** What could not be measured, and why. */
    failures: [] as string[],
    cli: join(BUILD, 'server/cli.js'),
    chromium: (await findChromium()) as string,
    probeScript: await buildProbe(join(folder, 'apps/probe')),
    postgres: await startPostgres(folder),
  }
}

/** A kept folder remembers its input files, and takes no others. */
async function claimFolder(folder: string, files: string[]): Promise<string[]> {
  await mkdir(folder, { recursive: true }).catch((cause: Error) => {
    throw new Error(`--keep needs a folder, and ${folder} could not be made one: ${cause.message}.`, {
      cause,
    })
  })
  const manifest = join(folder, 'bench.json')
  if (!existsSync(manifest)) {
    if ((await readdir(folder)).length === 0) return files
    throw new Error(`${folder} holds other files. Give --keep a new or empty folder.`)
  }
  const kept: { format: number; files: string[] } = JSON.parse(await readFile(manifest, 'utf8'))
  if (kept.format === FOLDER_FORMAT && (files.length === 0 || files.join() === kept.files.join()))
    return kept.files
  throw new Error(`${folder} was filled with other data. Delete it, or give --keep another folder.`)
}
