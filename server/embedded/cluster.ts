import { randomBytes } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, mkdtemp, readFile, realpath, rename, rm, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { StartupError } from '../startup-error.ts'
import { findPackage, findPrograms } from './programs.ts'
import { checkSchemaNote } from './schema-note.ts'
import { findSystemUser, handOver, run, type SystemUser } from './system-user.ts'

/** PostgreSQL's files, in `<data folder>/postgres`, and what it takes to run them. */
export type Cluster = { folder: string; programs: string; user: SystemUser; password: string }

const folderIn = (dataDir: string) => join(dataDir, 'postgres')

export const hasCluster = (dataDir: string) => existsSync(folderIn(dataDir))

export async function openCluster(dataDir: string): Promise<Cluster> {
  const folder = folderIn(dataDir)
  const installed = await findPackage()
  await checkSchemaNote(folder)
  if (existsSync(folder)) await checkMajorVersion(folder, Number.parseInt(installed.version, 10))

  const user = await findOwner(folder)
  const programs = await findPrograms(installed, user)
  if (!existsSync(folder)) {
    await mkdir(dataDir, { recursive: true })
    await create({ folder, programs, user, password: randomBytes(24).toString('hex') })
  }
  const password = await readFile(join(folder, 'password'), 'utf8')
  return { folder: await realpath(folder), programs, user, password }
}

/** How to spawn one of PostgreSQL's programs on this cluster, unaffected by the caller's locale or PG* variables. */
export function spawnOptions({ folder, user }: Cluster) {
  const cwd = join(folder, 'data')
  // Root's data may lie below a folder that the lent user cannot enter. The child is put in its working
  // directory before it gives up root, and Linux lets it name that directory without walking there.
  const PGDATA = user.uid !== undefined && process.platform === 'linux' ? '/proc/self/cwd' : cwd
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('PG'))
  return { ...user, cwd, env: { ...Object.fromEntries(inherited), LC_ALL: 'C', PGDATA } }
}

async function checkMajorVersion(folder: string, ours: number): Promise<void> {
  const theirs = (await readFile(join(folder, 'data/PG_VERSION'), 'utf8')).trim()
  if (theirs === String(ours)) return
  const wayForward =
    Number(theirs) > ours
      ? 'Upgrade Cairn to use it.'
      : 'Run “cairn backup FILE” with the Cairn that made it, then “cairn restore FILE” with this one and a new CAIRN_DATA_DIR.'
  throw new StartupError(
    `${folder} holds PostgreSQL ${theirs} data and this Cairn has PostgreSQL ${ours}, so it was left as it is. ${wayForward}`,
  )
}

/** Existing files stay with their owner, unless that is root, as it is after root has copied them. */
async function findOwner(folder: string): Promise<SystemUser> {
  const user = await findSystemUser()
  if (user.uid === undefined || !existsSync(folder)) return user
  const { uid, gid } = await stat(folder)
  if (uid !== 0) return { uid, gid }
  await handOver(folder, user)
  return user
}

/** Built aside and renamed into place, so that neither a crash nor a rival leaves half a cluster there. */
async function create(cluster: Cluster): Promise<void> {
  const draft = await mkdtemp(`${cluster.folder}-draft-`)
  try {
    await mkdir(join(draft, 'data'), { mode: 0o700 })
    await writeFile(join(draft, 'password'), cluster.password, { mode: 0o600, flush: true })
    await handOver(draft, cluster.user)
    await run(
      join(cluster.programs, 'initdb'),
      ['--username=cairn', '--pwfile=../password', '--auth=scram-sha-256', '--encoding=UTF8', '--locale=C'],
      spawnOptions({ ...cluster, folder: draft }),
    )
    await rename(draft, cluster.folder)
  } catch (error) {
    await rm(draft, { recursive: true, force: true })
    if (!existsSync(cluster.folder)) throw error
  }
}
