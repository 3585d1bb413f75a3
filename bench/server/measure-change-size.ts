import { randomUUID } from 'node:crypto'
import { defaultStatuses } from '#shared/model/tracker.ts'
import type { Intent } from '#shared/operations/intent.ts'
import {
  type Cursor,
  PROTOCOL,
  PULL_FEATURES,
  pullResponseSchema,
  SYNC_ROUTES,
} from '#shared/protocol/wire.ts'
import type { ApiClient } from '../../e2e/support/api-client.ts'

type Api = Pick<ApiClient, 'id' | 'post' | 'push'>
type Place = { trackerId: string; issueId: string }
type PulledChange = { name: string; many: number; make(on: Place): Intent }

const OPERATIONS_A_PUSH = 100
const EDITS = 1000

export const PULLED_CHANGES: PulledChange[] = [
  {
    name: 'comment',
    many: 5000,
    make: (on) => ({
      name: 'comment.add',
      ...on,
      args: { commentId: randomUUID(), body: 'It still happens with the newest build. '.repeat(10) },
    }),
  },
  {
    name: 'read mark',
    many: 15_000,
    make: () => ({ name: 'personal.read', args: { counts: { [randomUUID()]: 1 } } }),
  },
  {
    name: 'label',
    many: 2000,
    make: ({ trackerId }) => ({
      name: 'label.create',
      trackerId,
      args: { id: randomUUID(), name: randomUUID(), color: '#3b82f6' },
    }),
  },
]

/** At each count, the bytes of JSON that a device which is up to date pulls for one more such change. */
export async function measurePulledBytes(api: Api, { make }: PulledChange, counts: number[]) {
  const on = await createIssue(api, '')
  const catchUp = puller(api)
  const bytes: number[] = []
  let made = 0
  for (const count of counts) {
    await pushAll(api, count - made, () => make(on))
    await catchUp()
    await api.push(make(on))
    made = count + 1
    bytes.push((await catchUp()).bytes)
  }
  return bytes
}

/** The bytes of an issue's history after each of many edits has changed the first and the last line of 20 kB. */
export async function measureHistorySize(api: Api) {
  const middle = Array.from(
    { length: 400 },
    (_, line) => `Step ${line}: open the page again and wait for the list.`,
  )
  const text = (edit: number) =>
    [`Seen ${edit} times.`, ...middle, `Last checked in build ${edit}.`].join('\n')
  const on = await createIssue(api, text(0))
  await pushAll(api, EDITS, (edit) => ({
    name: 'issue.edit',
    ...on,
    args: { body: { base: text(edit), value: text(edit + 1) } },
  }))
  const issue = (await puller(api)()).issues.find(({ id }) => id === on.issueId)
  if (issue?.body !== text(EDITS)) throw new Error('The pull did not bring the edited issue.')
  return Buffer.byteLength(JSON.stringify(issue.history))
}

async function createIssue(api: Api, body: string): Promise<Place> {
  const on = { trackerId: randomUUID(), issueId: randomUUID() }
  await api.push(
    {
      name: 'tracker.create',
      trackerId: on.trackerId,
      args: { name: 'Sizes', statuses: defaultStatuses(randomUUID) },
    },
    { name: 'issue.create', ...on, args: { number: 1, title: 'A long story', body } },
  )
  return on
}

async function pushAll(api: Api, count: number, make: (index: number) => Intent) {
  for (let start = 0; start < count; start += OPERATIONS_A_PUSH) {
    const length = Math.min(OPERATIONS_A_PUSH, count - start)
    await api.push(...Array.from({ length }, (_, index) => make(start + index)))
  }
}

/** Returns a function that pulls as the app does until nothing is left. It takes large records in the same requests. */
function puller(api: Api) {
  const cursors: Record<string, Cursor> = {}
  const accepts = PULL_FEATURES.filter((feature) => feature !== 'large')
  return async () => {
    const issues = []
    let bytes = 0
    for (let more = true; more; ) {
      const json = await api.post(SYNC_ROUTES.pull, {
        protocol: PROTOCOL,
        accountId: api.id,
        cursors,
        accepts,
      })
      bytes += Buffer.byteLength(JSON.stringify(json))
      const answer = pullResponseSchema.parse(json)
      for (const page of answer.streams.filter((stream) => stream.status === 'page')) {
        cursors[page.streamId] = page.cursor
        issues.push(...page.issues.map(({ doc }) => doc))
      }
      more = answer.more
    }
    return { bytes, issues }
  }
}
