import { randomUUID } from 'node:crypto'
import type { Issue } from '#shared/model/issue.ts'
import { defaultStatuses } from '#shared/model/tracker.ts'
import { type ArgsOf, type Intent, toOperation } from '#shared/operations/intent.ts'
import {
  type Cursor,
  PROTOCOL,
  pullResponseSchema,
  pushResponseSchema,
  SYNC_ROUTES,
} from '#shared/protocol/wire.ts'

export type ApiClient = Awaited<ReturnType<typeof signUpByApi>>
export type ApiTracker = Awaited<ReturnType<typeof seedTracker>>

export const credentialsOf = (name: string) => ({
  name,
  email: `${name.toLowerCase()}@example.org`,
  password: 'long enough',
})

/** A device with no browser: it pushes at once, and pulls everything afresh. */
export async function signUpByApi(serverUrl: string, name: string) {
  let cookie = ''

  async function post(path: string, body: object): Promise<unknown> {
    const headers = { 'Content-Type': 'application/json', Cookie: cookie, Origin: serverUrl }
    const response = await fetch(serverUrl + path, { method: 'POST', headers, body: JSON.stringify(body) })
    if (!response.ok) throw new Error(`${path} answered ${response.status}: ${await response.text()}`)
    cookie =
      response.headers
        .getSetCookie()
        .find((set) => set.includes('session_token='))
        ?.split(';')[0] ?? cookie
    return response.json()
  }

  const { user } = (await post('/api/auth/sign-up/email', credentialsOf(name))) as { user: { id: string } }
  const request = { protocol: PROTOCOL, accountId: user.id }
  const stamp = (intent: Intent) =>
    toOperation(intent, { id: randomUUID(), at: Date.now(), actorId: user.id })

  return {
    id: user.id,
    email: credentialsOf(name).email,
    post,
    stamp,
    /** The session, for `context.addCookies`. It outlasts a restart of the browser. */
    cookie() {
      const [name = '', value = ''] = cookie.split('=')
      return { name, value, url: serverUrl, httpOnly: true, expires: Date.now() / 1000 + 3600 }
    },
    signIn: () => post('/api/auth/sign-in/email', credentialsOf(name)),
    /** Throws unless every one is applied. */
    async push(...intents: Intent[]) {
      const body = { ...request, sentAt: Date.now(), heads: {}, operations: intents.map(stamp) }
      const { verdicts } = pushResponseSchema.parse(await post(SYNC_ROUTES.push, body))
      const failed = verdicts.find(({ status }) => status !== 'applied')
      if (failed) throw new Error(`The server answered ${JSON.stringify(failed)}`)
    },
    /** A tracker's issues by ascending number, tombstones included. */
    async issuesOf(trackerId: string): Promise<Issue[]> {
      const cursors: Record<string, Cursor> = {}
      const issues = new Map<string, Issue>()
      for (let more = true; more; ) {
        const answer = pullResponseSchema.parse(await post(SYNC_ROUTES.pull, { ...request, cursors }))
        for (const page of answer.streams.filter((stream) => stream.status === 'page')) {
          cursors[page.streamId] = page.cursor
          if (page.streamId === trackerId) for (const { doc } of page.issues) issues.set(doc.id, doc)
        }
        more = answer.more
      }
      return [...issues.values()].sort((a, b) => a.number - b.number)
    },
  }
}

/** A tracker named "Garden" on the server. Its issues are titled "Issue 1", "Issue 2" and so on. */
export async function seedTracker(api: ApiClient, issueCount: number) {
  const trackerId = randomUUID()
  const statuses = defaultStatuses(randomUUID)
  const ids = new Map<number, string>()

  /** An intent on the issue that has, or is to have, this number. */
  function intent<Name extends Intent['name']>(number: number, name: Name, args: ArgsOf<Name>) {
    if (!ids.has(number)) ids.set(number, randomUUID())
    return { name, trackerId, issueId: ids.get(number), args } as Intent
  }
  const creation = (number: number, title = `Issue ${number}`) =>
    intent(number, 'issue.create', { number, title })
  const issues = () => api.issuesOf(trackerId)

  await api.push({ name: 'tracker.create', trackerId, args: { name: 'Garden', statuses } })
  await api.push(...Array.from({ length: issueCount }, (_, index) => creation(index + 1)))

  return {
    id: trackerId,
    path: `/t/${trackerId}`,
    issuePath: (number: number) => `/t/${trackerId}/issues/${number}`,
    intent,
    issues,
    create: (number: number, title?: string) => api.push(creation(number, title)),
    comment: (number: number, body: string) =>
      api.push(intent(number, 'comment.add', { commentId: randomUUID(), body })),
    erase: (number: number) => api.push(intent(number, 'issue.purge', { number })),
    /** The text of every comment on the server, issue by issue. */
    comments: async () => (await issues()).flatMap(({ comments }) => comments.map(({ body }) => body)),
  }
}
