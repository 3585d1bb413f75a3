import { setTimeout as sleep } from 'node:timers/promises'
import { reasonOf, StartupError } from '../startup-error.ts'
import { type Cluster, openCluster } from './cluster.ts'
import { type Connection, connectOrLaunch, shutDown } from './postmaster.ts'
import { writeSchemaNote } from './schema-note.ts'

export type EmbeddedDatabase = { url: string; stop(): Promise<void> }

const RECLAIM_MS = 500
/** New tables then bypass the write-ahead log. A restore needs half the room, and one that fails leaves no log behind. */
const MINIMAL_LOG = { wal_level: 'minimal', max_wal_senders: 0 }
const BORROWERS = `hashtext('cairn commands')`

/**
 * Runs a private PostgreSQL in `dataDir`, or takes over the one that a killed server left there, and
 * starts it again should it die. `onTrouble` hears of each failure to do so.
 */
export async function startEmbeddedDatabase(
  dataDir: string,
  onTrouble: (error: unknown) => void = () => {},
): Promise<EmbeddedDatabase> {
  const cluster = await open(dataDir)
  const first = await claim(cluster, dataDir)
  let held: Connection | undefined
  let isStopping = false
  let reclaiming = Promise.resolve()

  function hold(connection: Connection) {
    held = connection
    connection.client.once('end', () => {
      held = undefined
      reclaiming = reclaim()
    })
  }

  async function reclaim() {
    while (!held && !isStopping) {
      await claim(cluster, dataDir, first.port).then(hold, (error) => {
        onTrouble(error)
        return sleep(RECLAIM_MS)
      })
    }
  }

  hold(first)
  return {
    url: first.url,
    async stop() {
      isStopping = true
      await reclaiming
      // Without the lock, a PostgreSQL in that folder is another server's.
      if (held) await close(cluster, held).finally(() => held?.client.end())
    },
  }
}

/** For a command that runs beside the server or without it. PostgreSQL is stopped only if nobody else needs it. */
export async function borrowEmbeddedDatabase(dataDir: string): Promise<EmbeddedDatabase> {
  const cluster = await open(dataDir)
  const connection = await connectOrLaunch(cluster, undefined, MINIMAL_LOG)
  const { client, url } = connection
  await client.query(`SELECT pg_advisory_lock_shared(${BORROWERS})`)

  async function isLastUser() {
    await client.query(`SELECT pg_advisory_unlock_shared(${BORROWERS})`)
    const { rows } = await client.query(`SELECT pg_try_advisory_lock(${BORROWERS}) AS taken`)
    return rows[0].taken && tryLock(connection)
  }
  return {
    url,
    async stop() {
      // The connection is gone if the server has stopped meanwhile, and PostgreSQL with it.
      if (await isLastUser().catch(() => false)) await close(cluster, connection)
      await client.end()
    },
  }
}

async function close(cluster: Cluster, { client }: Connection) {
  await writeSchemaNote(cluster.folder, client)
  await shutDown(cluster)
}

const open = (dataDir: string) =>
  openCluster(dataDir).catch((error) => {
    if (error instanceof StartupError) throw error
    throw new StartupError(
      `Cannot use the data folder ${dataDir} (${reasonOf(error)}). Set CAIRN_DATA_DIR to another.`,
    )
  })

/** The folder's lock is held by a connection, so that it goes with its server however that ends. */
async function tryLock({ client }: Connection): Promise<boolean> {
  const { rows } = await client.query(`SELECT pg_try_advisory_lock(hashtext('cairn data folder')) AS taken`)
  return rows[0].taken
}

async function claim(cluster: Cluster, dataDir: string, port?: number): Promise<Connection> {
  const connection = await connectOrLaunch(cluster, port)
  if (await tryLock(connection)) return connection
  await connection.client.end()
  throw new StartupError(
    `Another Cairn server is using ${dataDir}. Stop it, or set CAIRN_DATA_DIR to another folder.`,
  )
}
