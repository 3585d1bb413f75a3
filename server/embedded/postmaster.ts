import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { open, readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { hasCode, StartupError } from '../startup-error.ts'
import { freeBytes } from '../store/disk-guard.ts'
import { type Cluster, spawnOptions } from './cluster.ts'
import { freePort } from './free-port.ts'
import { run } from './system-user.ts'

export type Connection = { client: pg.Client; url: string; port: number }
type Settings = Record<string, string | number>

const STARTING_OR_STOPPING = '57P03'
const DISK_FULL = '53100'
const POLL_MS = 25
/** A launch can lose its port, or meet the last processes of a PostgreSQL that has just been killed. */
const LAUNCHES = 5
const RELAUNCH_MS = 400

/** Connects to the cluster's PostgreSQL, which is launched (on `port`, and with `settings`) unless it already runs. */
export async function connectOrLaunch(
  cluster: Cluster,
  port?: number,
  settings: Settings = {},
): Promise<Connection> {
  let child: ChildProcess | undefined
  let launches = 0
  for (;;) {
    const found = await connect(cluster)
    if (typeof found === 'object') return found
    const isLaunching = child?.exitCode === null && child.signalCode === null
    if (found === 'disk-full') {
      if (isLaunching) await shutDown(cluster).catch(() => {})
      throw diskFull(cluster)
    }
    if (found === 'absent' && !isLaunching) {
      if (launches === LAUNCHES) throw await launchFailure(cluster)
      if (launches++ > 0) await sleep(RELAUNCH_MS)
      child = await launch(cluster, port ?? (await freePort()), settings)
    }
    await sleep(POLL_MS)
  }
}

export async function shutDown(cluster: Cluster): Promise<void> {
  if (!(await recordedPort(cluster))) return
  await run(join(cluster.programs, 'pg_ctl'), ['stop', '--mode=fast'], spawnOptions(cluster))
}

async function recordedPort({ folder }: Cluster): Promise<number> {
  const lines = await readFile(join(folder, 'data/postmaster.pid'), 'utf8').catch(() => '')
  return Number(lines.split('\n')[3])
}

async function connect(cluster: Cluster): Promise<Connection | 'busy' | 'disk-full' | 'absent'> {
  const port = await recordedPort(cluster)
  if (!port) return 'absent'
  const url = `postgres://cairn:${cluster.password}@127.0.0.1:${port}/postgres?sslmode=disable`
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 })
  client.on('error', () => {})
  try {
    await client.connect()
    // A copy of a running folder has the original's password and port, and must not be taken for it.
    const { rows } = await client.query('SHOW cairn.folder')
    if (rows[0]['cairn.folder'] === folderTag(cluster)) return { client, url, port }
  } catch (error) {
    if (hasCode(error, STARTING_OR_STOPPING)) return 'busy'
    if (hasCode(error, DISK_FULL)) return 'disk-full'
  }
  await client.end()
  return 'absent'
}

const folderTag = ({ folder }: Cluster) => encodeURIComponent(folder)
const logFile = ({ folder }: Cluster) => join(folder, 'postgres.log')

async function launch(cluster: Cluster, port: number, extra: Settings): Promise<ChildProcess> {
  const settings = {
    ...extra,
    'cairn.folder': folderTag(cluster),
    port,
    listen_addresses: '127.0.0.1',
    // A socket's path may have only about a hundred bytes, which a data folder can exceed.
    unix_socket_directories: '',
    fsync: 'on',
    log_checkpoints: 'off',
    // Failed statements and their details would put people's text in the log.
    log_min_error_statement: 'panic',
    log_error_verbosity: 'terse',
  }
  const log = await open(logFile(cluster), 'a')
  try {
    const child = spawn(
      join(cluster.programs, 'postgres'),
      Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]),
      // Detached, so that Ctrl+C reaches only the server, which finishes its requests first.
      { ...spawnOptions(cluster), detached: true, stdio: ['ignore', log.fd, log.fd] },
    )
    await once(child, 'spawn')
    child.unref()
    return child
  } finally {
    await log.close()
  }
}

const diskFull = ({ folder }: Cluster) =>
  new StartupError(
    `The embedded PostgreSQL cannot run, because the disk of ${folder} is full. Free some space.`,
  )

async function launchFailure(cluster: Cluster): Promise<StartupError> {
  // On a full disk, the log cannot hold the reason.
  if ((await freeBytes(cluster.folder)) < 2 ** 20) return diskFull(cluster)
  const lines = (await readFile(logFile(cluster), 'utf8')).trim().split('\n')
  const reason = lines.findLast((line) => /FATAL|PANIC/.test(line)) ?? lines.at(-1)
  return new StartupError(
    `The embedded PostgreSQL did not start: ${reason?.replace(/^.*(FATAL|PANIC):\s*/, '')}. Its log is ${logFile(cluster)}.`,
  )
}
