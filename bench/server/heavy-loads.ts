import { spawn } from 'node:child_process'
import { randomBytes, randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { writeFile } from 'node:fs/promises'
import { type IncomingMessage, request } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { sha256 } from '#server/attachments/sha256.ts'
import { fileId } from '#shared/files/file-id.ts'
import { IMPORT_LIMITS } from '#shared/import/import-limits.ts'
import { LIMITS } from '#shared/limits.ts'
import { namedPerson } from '#shared/model/person.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { PROTOCOL, pullResponseSchema, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import { seedTracker, signUpByApi } from '../../e2e/support/api-client.ts'
import type { Stage } from '../stage/stage.ts'
import type { PrepareLoad } from './measure-under-load.ts'
import { prose } from './prose.ts'

const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, at) => make(at))
const inParallel = (count: number, work: (index: number) => Promise<unknown>) =>
  Promise.all(times(count, work))

/** The heaviest things that one account or one stranger is known to ask of a server, by their names in the table. */
export const heavyLoads = ({ site, run }: Pick<Stage, 'site' | 'run'>): Record<string, PrepareLoad> => {
  const listsOf =
    (q: string): PrepareLoad =>
    async (url) => {
      const send = sender(url, site.cookie)
      return () => inParallel(12, () => send('GET', `/api/v1/trackers/${site.trackerId}/issues?q=${q}`))
    }

  return {
    '100 edits of rewritten descriptions': async (url) => {
      const { api, tracker } = await newOwner(url)
      const bases = times(100, () => prose(4000))
      const rewrite = () =>
        bases.map((base, at) => tracker.intent(at + 1, 'issue.edit', { body: { base, value: prose(4000) } }))
      await api.push(
        ...bases.map((body, at) =>
          tracker.intent(at + 1, 'issue.create', { number: at + 1, title: 'Text', body }),
        ),
        ...rewrite(),
      )
      const edits = rewrite()
      return () => api.push(...edits)
    },

    '60 parallel comments on an issue with 5,000': async (url) => {
      const { api, tracker, send } = await newOwner(url)
      const written = { author: namedPerson('Grace'), createdAt: Date.now() }
      const comments = times(5000, () => ({ ...written, id: randomUUID(), body: prose(300) }))
      const source = { tool: 'csv', key: '1' }
      await api.push(
        tracker.intent(1, 'issue.import', { ...written, number: 1, title: 'Long', source, comments }),
      )
      const path = `/api/v1/trackers/${tracker.id}/issues/1/comments`
      return () => inParallel(60, () => send('POST', path, JSON.stringify({ body: prose(300) })))
    },

    '12 first lists': listsOf('is:closed'),
    '12 full-text searches': listsOf('crash'),

    '12 first copies': async (url) => {
      const send = sender(url, site.cookie)
      const first = { protocol: PROTOCOL, accountId: site.ownerId, cursors: {} }
      const init = { method: 'POST', headers: headersOf(site.cookie), body: JSON.stringify(first) }
      const { streams } = pullResponseSchema.parse(await (await fetch(url + SYNC_ROUTES.pull, init)).json())
      const [cursor] = streams.flatMap((page) =>
        page.status === 'page' && page.streamId === site.trackerId ? page.cursor : [],
      )
      const pageBelow = (below: number) =>
        JSON.stringify({ ...first, cursors: { [site.trackerId]: { ...cursor, below } } })
      return () =>
        inParallel(12, async (device) => {
          for (let below = Math.min(site.data.length, 5000) - device; below > 0; below -= 500)
            await send('POST', SYNC_ROUTES.pull, pageBelow(below))
        })
    },

    '20 uploads and 20 downloads of 25 MB': async (url) => {
      const { api, tracker, send } = await newOwner(url)
      await tracker.create(1)
      const content = randomBytes(LIMITS.attachmentBytes)
      const hash = sha256(content)
      const ids = times(20, () => fileId(randomUUID(), hash))
      const file = { name: 'film.mp4', type: 'video/mp4', bytes: content.length }
      await api.push(...ids.map((id) => tracker.intent(1, 'issue.attach', { ...file, id })))
      const [issue] = await tracker.issues()
      const paths = ids.map((id) => `${attachmentsPath(tracker.id)}/${id}?issue=${issue?.id}`)
      return async () => {
        await Promise.all(paths.map((path) => send('PUT', path, content)))
        await Promise.all(paths.map((path) => send('GET', path)))
      }
    },

    '40 reports of nested brackets': async (url) => {
      const { api, tracker } = await newOwner(url)
      await api.push({ name: 'tracker.take-reports', trackerId: tracker.id, args: { on: true } })
      const brackets = Buffer.from('['.repeat(3_500_000) + ']'.repeat(3_500_000))
      const stranger = sender(url)
      const report = (trackerId: string) =>
        stranger('POST', `/api/v1/forms/${trackerId}/reports`, brackets, 'any')
      return () => inParallel(40, (index) => report(index % 2 ? tracker.id : randomUUID()))
    },

    '20 pushes made to be slow to parse': async (url) => {
      const { api, tracker, send } = await newOwner(url)
      // Just within the limits, and slow to parse, to clean and to validate.
      const members = 0.9 * (LIMITS.pushValues / 100)
      const args = times(100, (row) => Object.fromEntries(times(members, (at) => [`key ${row} ${at}`, 0])))
      const push = (operations: unknown[]) =>
        Buffer.from(
          JSON.stringify({
            protocol: PROTOCOL,
            accountId: api.id,
            sentAt: Date.now(),
            heads: {},
            operations,
          }),
        )
      const manyKeys = push([
        { ...api.stamp(tracker.intent(1, 'issue.create', { number: 1, title: 'x' })), args },
      ])
      const manyMistakes = push(times(40_000, () => ({})))
      return () =>
        Promise.all([
          inParallel(10, () => send('POST', SYNC_ROUTES.push, manyKeys, 'any')),
          inParallel(10, () => send('POST', SYNC_ROUTES.push, manyMistakes, 'any')),
        ])
    },

    'importing the widest CSV files': async (url) => {
      const { api } = await newOwner(url)
      const { token } = (await api.post('/api/v1/keys', { name: 'Import' })) as { token: string }
      async function csvOf(columns: number, rows: number) {
        const path = join(run.folder, `${columns}-columns.csv`)
        const line = (title: string, cell: (at: number) => string) =>
          `${[title, ...times(columns - 1, cell)]}\n`
        const body = times(rows, (row) => line(`Issue ${row}`, (at) => `value ${row} ${at}`))
        await writeFile(path, [line('Title', (at) => `Column ${at}`), ...body])
        return path
      }
      async function isImported(path: string) {
        const args = [run.cli, 'import', path, '--url', url, `--token=${token}`]
        return (await once(spawn(process.execPath, args, { stdio: 'ignore' }), 'exit'))[0] === 0
      }
      const [tooWide, widest] = [await csvOf(50_000, 3), await csvOf(IMPORT_LIMITS.fields, 100)]
      return async () => {
        if ((await isImported(tooWide)) || !(await isImported(widest)))
          throw new Error('The import should have refused the first file, and taken the second.')
      }
    },
  }
}

type Cookie = { name: string; value: string }

const headersOf = (cookie?: Cookie) => ({
  Cookie: cookie ? `${cookie.name}=${cookie.value}` : '',
  'Content-Type': 'application/json',
  'Accept-Encoding': 'br',
})

async function newOwner(url: string) {
  const api = await signUpByApi(url, `Heavy-${randomUUID()}`)
  return { api, tracker: await seedTracker(api, 0), send: sender(url, api.cookie()) }
}

/** Answers are dropped unread, to leave the cores to the server. Unless `any` will do, a request must succeed. */
function sender(url: string, cookie?: Cookie) {
  async function attempt(method: string, path: string, body?: Buffer | string) {
    // The server may refuse a body and hang up while it is still being written.
    const sent = request(url + path, { method, headers: headersOf(cookie), agent: false })
    sent.on('error', () => {}).on('socket', (socket) => socket.on('error', () => {}))
    const [response] = (await once(sent.end(body), 'response')) as [IncomingMessage]
    await once(response.resume(), 'end')
    return response
  }

  return async function send(
    method: string,
    path: string,
    body?: Buffer | string,
    outcome?: 'any',
  ): Promise<void> {
    if (outcome) return void (await attempt(method, path, body).catch(() => {}))
    const { statusCode = 0, headers } = await attempt(method, path, body)
    if (statusCode < 300) return
    if (statusCode !== 429) throw new Error(`${method} ${path} answered ${statusCode}.`)
    await sleep(Number(headers['retry-after']) * 1000)
    return send(method, path, body)
  }
}
