import { execFile } from 'node:child_process'
import { existsSync } from 'node:fs'
import { cp, mkdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { type ApiClient, signUpByApi } from '../../e2e/support/api-client.ts'
import { type Dataset, repeatToSize } from '../data/dataset.ts'
import { writeGithubFile } from '../data/write-github-file.ts'
import type { Subject } from '../options.ts'
import { tidyDatabase } from './start-postgres.ts'
import type { Run } from './start-run.ts'
import { startServer } from './start-server.ts'

export const OWNER = 'Ada'

type Seeded = { trackerId: string; ownerId: string; cookie: ReturnType<ApiClient['cookie']> }

/** One size's data: a database, and a folder of browser profiles. */
export type Site = Seeded & {
  data: Dataset
  database: string
  folder: string
  /** A baseline that fails at this size is taken out. */
  subjects: Set<Subject>
}

/** Imports the data as a user would, unless an earlier run has. */
export async function seedSite(run: Run, size: number): Promise<Site> {
  const data = repeatToSize(run.sources, size)
  const database = `size_${size}`
  const folder = join(run.folder, String(size))
  const record = join(folder, 'seeded.json')
  if (!existsSync(record)) {
    console.error(`Importing ${size.toLocaleString('en')} issues…`)
    await rm(folder, { recursive: true, force: true })
    await mkdir(folder)
    await run.postgres.create(database)
    await writeFile(
      record,
      JSON.stringify(await importData(run, data, database, join(folder, 'issues.jsonl'))),
    )
  }
  const seeded: Seeded = JSON.parse(await readFile(record, 'utf8'))
  return { ...seeded, data, database, folder, subjects: new Set(['cairn', ...run.options.subjects]) }
}

async function importData(run: Run, data: Dataset, database: string, file: string): Promise<Seeded> {
  await writeGithubFile(file, data)
  const server = await startServer(run, 'cairn', run.postgres.urlOf(database))
  try {
    const owner = await signUpByApi(server.url, OWNER)
    const { token } = (await owner.post('/api/v1/keys', { name: 'Import' })) as { token: string }
    const args = [run.cli, 'import', file, '--json', '--url', server.url, `--token=${token}`]
    const { added, trackerId } = JSON.parse((await promisify(execFile)(process.execPath, args)).stdout)
    if (added !== data.length) throw new Error(`The import added ${added} issues of ${data.length}.`)
    await tidyDatabase(run.postgres.urlOf(database))
    return { trackerId, ownerId: owner.id, cookie: owner.cookie() }
  } finally {
    await server.stop()
    await rm(file)
  }
}

/** For work that would leave the kept database or these profiles changed. */
export async function withCopyOf<T>(
  run: Run,
  site: Site,
  subjects: Subject[],
  work: (copy: Site) => Promise<T>,
) {
  const copy = { ...site, database: 'scratch', folder: join(run.folder, 'scratch') }
  const discard = () => rm(copy.folder, { recursive: true, force: true })
  await discard()
  await run.postgres.create(copy.database, site.database)
  for (const name of subjects) await cp(join(site.folder, name), join(copy.folder, name), { recursive: true })
  try {
    return await work(copy)
  } finally {
    await run.postgres.drop(copy.database)
    await discard()
  }
}
