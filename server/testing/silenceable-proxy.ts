import { once } from 'node:events'
import { type AddressInfo, connect, createServer, type Socket } from 'node:net'

type Link = { sockets: [Socket, Socket]; isSilent: boolean }

/** A TCP proxy to a test's PostgreSQL. Silenced, it passes nothing on and closes nothing, as after a power cut. */
export async function startSilenceableProxy(databaseUrl: string) {
  const target = new URL(databaseUrl)
  const links: Link[] = []
  let isSilent = false
  let trigger: { text: string; bytesToPass: number; onSilence(): void } | undefined

  function silence() {
    isSilent = true
    for (const link of links) link.isSilent = true
  }

  const proxy = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const database = connect({ host: target.hostname, port: Number(target.port), noDelay: true })
    const link: Link = { sockets: [client, database], isSilent }
    links.push(link)
    client.on('data', (chunk) => {
      if (link.isSilent) return
      if (!trigger || !chunk.includes(trigger.text)) return void database.write(chunk)
      database.write(chunk.subarray(0, trigger.bytesToPass))
      silence()
      trigger.onSilence()
      trigger = undefined
    })
    database.on('data', (chunk) => link.isSilent || client.write(chunk))
    client.on('error', () => {}).on('end', () => link.isSilent || database.destroy())
    database.on('error', () => {}).on('close', () => link.isSilent || client.destroy())
  })
  await once(proxy.listen(0, '127.0.0.1'), 'listening')
  const { port } = proxy.address() as AddressInfo

  return {
    url: Object.assign(new URL(databaseUrl), { host: `127.0.0.1:${port}` }).href,
    silence,
    silenceNewConnections() {
      isSilent = true
    },
    /** Resolves once a message with this text has come. Only its first `bytesToPass` bytes reach the database. */
    silenceAt: (text: string, bytesToPass = 0) =>
      new Promise<void>((onSilence) => {
        trigger = { text, bytesToPass, onSilence }
      }),
    /** New connections work again. Those that were silenced stay so. */
    resume() {
      isSilent = false
    },
    close() {
      proxy.close()
      for (const socket of links.flatMap(({ sockets }) => sockets)) socket.destroy()
    },
  }
}
