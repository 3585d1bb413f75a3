import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { Worker } from 'node:worker_threads'
import { spawnServer } from '#server/testing/server-process.ts'
import { PROTOCOL, pullResponseSchema, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { seedTracker, signUpByApi } from '../../e2e/support/api-client.ts'

const WARM_UP_MS = 500
const IDLE_MS = 1000

type Tally = { times: number[]; refused: number }

/** Sets a load up on the server at `url`, unmeasured, and returns the load itself. */
export type PrepareLoad = (url: string) => Promise<() => Promise<unknown>>

/** Runs a load on a new server process, while another account pulls. */
export async function measureUnderLoad(cli: string, databaseUrl: string, prepare: PrepareLoad) {
  const preload = new URL('../stage/report-longest-block.js', import.meta.url).href
  const settings = { HOST: '127.0.0.1', PORT: '0', DATABASE_URL: databaseUrl, CAIRN_SIGNUP: 'open' }
  const server = spawnServer(['--import', preload, cli], settings)
  let bystander: Worker | undefined

  async function measure(url: string) {
    const load = await prepare(url)
    const worker = await startBystander(url)
    bystander = worker
    async function tallyOf(work: () => Promise<unknown>): Promise<Tally> {
      await work()
      worker.postMessage('report')
      return (await once(worker, 'message'))[0]
    }
    await tallyOf(() => sleep(WARM_UP_MS))
    server.signal('SIGUSR2')
    return { idle: await tallyOf(() => sleep(IDLE_MS)), loaded: await tallyOf(load) }
  }

  const pulls = await measure(await server.ready()).finally(async () => {
    await bystander?.terminate()
    await server.end('SIGTERM')
  })
  const longestBlock = /Longest block: ([\d.]+)/.exec(server.output())?.[1]
  if (!longestBlock) throw new Error('The server did not report its longest block.')
  return { ...pulls, longestBlockMs: Number(longestBlock) }
}

/** A new account with a tracker of its own, on a device that is up to date. */
async function startBystander(url: string) {
  const api = await signUpByApi(url, `Bystander-${randomUUID()}`)
  await seedTracker(api, 10)
  const request = { protocol: PROTOCOL, accountId: api.id }
  const { streams } = pullResponseSchema.parse(await api.post(SYNC_ROUTES.pull, { ...request, cursors: {} }))
  const cursors = streams.flatMap((page) => (page.status === 'page' ? [[page.streamId, page.cursor]] : []))
  const { name, value } = api.cookie()
  return new Worker(new URL('pull-steadily.js', import.meta.url), {
    execArgv: [],
    workerData: {
      url: url + SYNC_ROUTES.pull,
      headers: { Cookie: `${name}=${value}`, 'Content-Type': 'application/json' },
      body: JSON.stringify({ ...request, cursors: Object.fromEntries(cursors) }),
    },
  })
}
