import { randomUUID } from 'node:crypto'
import { fileId } from '#shared/files/file-id.ts'
import { attachmentsPath } from '#shared/protocol/attachments.ts'
import { sha256 } from '../sha256.ts'

/** Lists a file on the team's issue, and returns the ways to send and fetch its content. */
export async function attachFile(team, content: Buffer) {
  const { trackerId, issueId } = team.on
  const id = fileId(randomUUID(), sha256(content))
  const args = { id, name: 'a file', type: 'text/plain', bytes: content.length }
  await team.owner.send({ name: 'issue.attach', trackerId, issueId, args })
  const path = `${attachmentsPath(trackerId)}/${id}`
  return {
    id,
    path,
    put: (person, body: unknown = content, headers = {}): Promise<Response> =>
      person.fetch(`${path}?issue=${issueId}`, { method: 'PUT', body, headers, duplex: 'half' }),
    get: (person, headers = {}): Promise<Response> => person.fetch(path, { headers }),
  }
}

/** A request's body that gives `start` and then waits until it is told how to end. */
export function pausedBody(start: Uint8Array) {
  let controller: ReadableStreamDefaultController
  let onPause: () => void
  let reads = 0
  const paused = new Promise<void>((resolve) => {
    onPause = resolve
  })
  const stream = new ReadableStream(
    {
      pull(given) {
        controller = given
        if (reads++ === 0) controller.enqueue(start)
        else onPause()
      },
    },
    { highWaterMark: 0 },
  )
  return {
    stream,
    /** Resolves when the server has taken `start` and asked for more. */
    paused,
    wasRead: () => reads > 0,
    finish(rest: Uint8Array) {
      controller.enqueue(rest)
      controller.close()
    },
    abandon: () => controller.error(new Error('The connection was reset.')),
  }
}
