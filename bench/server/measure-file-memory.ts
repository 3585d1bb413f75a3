import { createHash, randomBytes, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { type IncomingMessage, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { sha256 } from '#server/attachments/sha256.ts'
import { spawnServer } from '#server/testing/server-process.ts'
import { fileId } from '#shared/files/file-id.ts'
import { LIMITS } from '#shared/limits.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { seedTracker, signUpByApi } from '../../e2e/support/api-client.ts'
import { peakMbIn, REPORT_PEAK_MEMORY } from '../stage/peak-memory.ts'

const AT_ONCE = 20
/** Long enough for a server that ignored a stalled reader to have fetched its whole file. */
const STALL_MS = 3000
const PNG_SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex')

type Sender = Awaited<ReturnType<typeof prepareSender>>

/**
 * The peak memory, in MB, of a new server process under each of several loads. Each transfer has an account and a
 * tracker of its own, so that no limit on one account makes them wait for each other.
 */
export async function measureFileMemory(cli: string, databaseUrl: string) {
  const content = randomBytes(LIMITS.attachmentBytes)
  const hash = sha256(content)
  const settings = { PORT: '0', DATABASE_URL: databaseUrl, CAIRN_SIGNUP: 'open', CAIRN_PROXY_HOPS: '1' }

  async function peakDuring(work: (url: string) => Promise<unknown>) {
    const server = spawnServer([...REPORT_PEAK_MEMORY, cli], settings)
    await work(await server.ready()).finally(() => server.end('SIGTERM'))
    return peakMbIn(server.output())
  }

  const senders: Sender[] = []
  await peakDuring(async (url) => {
    while (senders.length < AT_ONCE) senders.push(await prepareSender(url, hash))
  })
  const peakWhileAll = (work: (url: string, sender: Sender, index: number) => Promise<unknown>) =>
    peakDuring((url) => Promise.all(senders.map((sender, index) => work(url, sender, index))))

  async function download(url: string, { path, headers }: Sender, stallMs = 0) {
    const response = await send(url + path, 'GET', headers)
    await sleep(stallMs)
    const received = createHash('sha256')
    for await (const chunk of response) received.update(chunk)
    if (received.digest('hex') !== hash) throw new Error('A download differs from what was uploaded.')
  }

  const screenshot = Buffer.concat([PNG_SIGNATURE, content], LIMITS.screenshotBytes).toString('base64')
  async function report(url: string, { trackerId }: Sender, index: number) {
    const body = JSON.stringify({ token: randomUUID(), text: 'It broke', screenshot })
    const headers = { 'Content-Type': 'application/json', 'X-Forwarded-For': `192.0.2.${index + 1}` }
    await text(await send(`${url}/api/v1/forms/${trackerId}/reports`, 'POST', headers, body))
  }

  return {
    idle: await peakDuring(async () => {}),
    uploads: await peakWhileAll(async (url, { path, issueId, headers }) =>
      text(await send(`${url}${path}?issue=${issueId}`, 'PUT', headers, content)),
    ),
    downloads: await peakWhileAll((url, sender) => download(url, sender)),
    stalledReaders: await peakWhileAll((url, sender) => download(url, sender, STALL_MS)),
    screenshots: await peakWhileAll(report),
  }
}

/** An account with a tracker that takes reports, and an issue that lists the file. */
async function prepareSender(url: string, hash: string) {
  const api = await signUpByApi(url, `Sender-${randomUUID()}`)
  const tracker = await seedTracker(api, 1)
  const id = fileId(randomUUID(), hash)
  const file = { id, name: 'film.mp4', type: 'video/mp4', bytes: LIMITS.attachmentBytes }
  await api.push(tracker.intent(1, 'issue.attach', file), {
    name: 'tracker.take-reports',
    trackerId: tracker.id,
    args: { on: true },
  })
  const [issue] = await tracker.issues()
  const { name, value } = api.cookie()
  return {
    trackerId: tracker.id,
    issueId: issue?.id,
    path: `${attachmentsPath(tracker.id)}/${id}`,
    headers: { Cookie: `${name}=${value}` },
  }
}

/** Unlike `fetch`, this does not copy the body for each request. */
async function send(url: string, method: string, headers: Record<string, string>, body?: Buffer | string) {
  const sent = request(url, { method, headers, agent: false }).end(body)
  const [response] = (await once(sent, 'response')) as [IncomingMessage]
  if (Number(response.statusCode) < 300) return response
  throw new Error(`${method} ${url} answered ${response.statusCode}: ${await text(response)}`)
}
