import { once } from 'node:events'
import { appendFile, cp, writeFile } from 'node:fs/promises'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'
import { join } from 'node:path'
import { vi } from 'vitest'
import { type Cluster, openCluster, spawnOptions } from '../embedded/cluster.ts'
import { connectOrLaunch, shutDown } from '../embedded/postmaster.ts'
import { run } from '../embedded/system-user.ts'

/** A primary and a streaming replica in `folder`. `url` leads to whichever is the primary, through a TCP proxy. */
export async function startReplicatedPostgres(folder: string) {
  const primaryCluster = await openCluster(join(folder, 'primary'))
  // The embedded PostgreSQL has no pg_basebackup. A copy of a cluster that is not running serves as well.
  await cp(join(folder, 'primary'), join(folder, 'replica'), { recursive: true })
  await writeFile(join(folder, 'replica/postgres/data/standby.signal'), '')
  const primary = await connectOrLaunch(primaryCluster)

  const replicationLink = await startProxy(primary.port)
  await appendFile(
    join(folder, 'replica/postgres/data/postgresql.auto.conf'),
    `primary_conninfo = 'host=127.0.0.1 port=${replicationLink.port} user=cairn password=${primaryCluster.password}'\n`,
  )
  const replicaCluster = await openCluster(join(folder, 'replica'))
  const replica = await connectOrLaunch(replicaCluster)
  const front = await startProxy(primary.port)

  return {
    url: Object.assign(new URL(primary.url), { port: front.port }).href,
    queryReplica: (sql: string) => replica.client.query(sql),

    /** Lets the replica catch up, and then keeps from it everything that follows. */
    async startLagging() {
      const { rows } = await primary.client.query('SELECT pg_current_wal_flush_lsn() AS position')
      const hasCaughtUp = 'SELECT WHERE pg_last_wal_replay_lsn() >= $1'
      await vi.waitUntil(async () => (await replica.client.query(hasCaughtUp, [rows[0].position])).rowCount, {
        timeout: 60_000,
      })
      replicationLink.close()
    },

    /** The primary crashes, and the replica takes its place with whatever it has received. */
    async failOver() {
      await crash(primaryCluster)
      await replica.client.query('SELECT pg_promote()')
      front.redirect(replica.port)
    },

    async stop() {
      front.close()
      replicationLink.close()
      await Promise.all([primary.client.end(), replica.client.end()])
      await Promise.all([shutDown(primaryCluster), shutDown(replicaCluster)])
    },
  }
}

const crash = (cluster: Cluster) =>
  run(join(cluster.programs, 'pg_ctl'), ['stop', '--mode=immediate'], spawnOptions(cluster))

async function startProxy(firstTarget: number) {
  let target = firstTarget
  const sockets = new Set<Socket>()
  function forward(from: Socket, to: Socket) {
    sockets.add(from)
    from.setNoDelay().pipe(to)
    from.on('error', () => to.destroy()).on('close', () => sockets.delete(from))
  }
  const server = createServer((client) => {
    const upstream = connect(target, '127.0.0.1')
    forward(client, upstream)
    forward(upstream, client)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const dropConnections = () => {
    for (const socket of sockets) socket.destroy()
  }
  return {
    port: (server.address() as AddressInfo).port,
    redirect(port: number) {
      target = port
      dropConnections()
    },
    close() {
      server.close()
      dropConnections()
    },
  }
}
