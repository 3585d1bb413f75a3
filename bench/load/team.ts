import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import { type ApiClient, seedTracker, signUpByApi } from '../../e2e/support/api-client.ts'
import { prose } from '../server/prose.ts'
import { type Connection, connect } from './connection.ts'
import { Device } from './device.ts'
import { type Tally, tracesIn } from './tally.ts'

export type Team = Awaited<ReturnType<typeof startTeam>>

/** One tracker, with an owner and an editor who share the devices between them. */
export async function startTeam(serverUrl: string, deviceCount: number, tally: Tally) {
  const owner = await signUpByApi(serverUrl, randomUUID())
  const editor = await signUpByApi(serverUrl, randomUUID())
  const { id: trackerId } = await seedTracker(owner, 0)
  const { token } = (await owner.post(`/api/v1/trackers/${trackerId}/invitations`, { role: 'editor' })) as {
    token: string
  }
  await editor.post(`/api/v1/invitations/${token}/accept`, {})

  const connections: Connection[] = []
  function connectAs(account: ApiClient) {
    const { name, value } = account.cookie()
    const connection = connect(serverUrl, `${name}=${value}`)
    connections.push(connection)
    return connection
  }
  async function pullAfresh() {
    const device = new Device(owner.id, connectAs(owner))
    await device.sync()
    return { issues: device.issues, version: device.cursors[trackerId]?.version ?? 0 }
  }
  const { version: startVersion } = await pullAfresh()
  const made: string[] = []

  const members = Array.from({ length: deviceCount }, (_, index) => {
    const account = index % 2 ? editor : owner
    const connection = connectAs(account)
    const observer = tally.observer()
    const device = new Device(account.id, connection, observer)
    void connection.listen(device.sync)

    /** Makes an issue, changes its title, and comments on any issue that this device has. */
    function work() {
      const [issueId, editId, commentId] = [randomUUID(), randomUUID(), randomUUID()]
      const title = prose(50)
      const known = [...device.issues.keys()]
      const discussed = known[Math.floor(Math.random() * known.length)] ?? issueId
      const on = { trackerId, issueId }
      const intents: Record<string, Intent> = {
        [issueId]: {
          ...on,
          name: 'issue.create',
          args: { number: known.length + 1, title, body: prose(900) },
        },
        [editId]: { ...on, name: 'issue.edit', args: { title: { base: title, value: `${title}?` } } },
        [commentId]: {
          ...on,
          issueId: discussed,
          name: 'comment.add',
          args: { commentId, body: prose(250) },
        },
      }
      const operations = Object.entries(intents).map(([id, intent]) => {
        made.push(id)
        observer.made(id)
        return toOperation(intent, { id, at: Date.now(), actorId: account.id })
      })
      void device.send(operations)
    }
    return { device, work }
  })

  /** Holds what was made against a fresh pull. */
  async function audit() {
    const { issues, version } = await pullAfresh()
    const traces = [...issues.values()].flatMap(({ doc }) => tracesIn(doc))
    const found = new Set(traces)
    const lost = made.filter((id) => !found.has(id)).length
    // A second application may leave no second trace, but it always takes a version.
    const doubled = Math.max(traces.length - found.size, version - startVersion - made.length)
    const differing = members.filter(({ device }) => !isDeepStrictEqual(device.issues, issues)).length
    return { made: made.length, lost, doubled, differing }
  }

  function close() {
    for (const connection of connections) connection.close()
  }
  return { members, audit, close }
}
