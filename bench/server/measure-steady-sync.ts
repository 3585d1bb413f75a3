import type { Issue } from '#shared/model/issue.ts'
import { type Cursor, PROTOCOL, pullResponseSchema, SYNC_ROUTES } from '#shared/protocol/wire.ts'
import type { ApiClient } from '../../e2e/support/api-client.ts'

const WARM_UP = 10

/**
 * Milliseconds, one figure for each repeat, of a pull with nothing new, and of the push and the pull of a change of
 * priority to the tracker's newest issue. Nobody else may be writing to the account's trackers.
 */
export async function measureSteadySync(
  api: Pick<ApiClient, 'id' | 'post' | 'push'>,
  trackerId: string,
  repeats = 50,
) {
  const cursors: Record<string, Cursor> = {}

  async function pull(): Promise<Issue[]> {
    const answer = await api.post(SYNC_ROUTES.pull, { protocol: PROTOCOL, accountId: api.id, cursors })
    const pages = pullResponseSchema.parse(answer).streams.filter((stream) => stream.status === 'page')
    // Without `below`, a cursor says that the first copy is whole, which spares fetching it.
    for (const { streamId, cursor } of pages) cursors[streamId] = { ...cursor, below: undefined }
    return pages.find(({ streamId }) => streamId === trackerId)?.issues.map(({ doc }) => doc) ?? []
  }

  let issue = (await pull()).find(({ purged }) => !purged)
  const times = { idlePull: [] as number[], editPush: [] as number[], editPull: [] as number[] }
  for (let repeat = -WARM_UP; repeat < repeats; repeat++) {
    if (!issue) throw new Error('The pull brought no issue to edit.')
    const priority = { base: issue.priority, value: issue.priority === 'high' ? 'low' : 'high' } as const
    const start = performance.now()
    await api.push({ name: 'issue.edit', trackerId, issueId: issue.id, args: { priority } })
    const pushed = performance.now()
    issue = (await pull())[0]
    const pulled = performance.now()
    await pull()
    if (repeat < 0) continue
    times.idlePull.push(performance.now() - pulled)
    times.editPush.push(pushed - start)
    times.editPull.push(pulled - pushed)
  }
  return times
}
