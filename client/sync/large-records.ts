import { readPositions, recordPull } from '#client/store/record-pull.ts'
import type { Replica } from '#client/store/replica.ts'
import { PROTOCOL } from '#shared/protocol/wire.ts'
import type { Transport } from './transport.ts'

/** How often other work is sent and fetched while a large record is on its way. */
const TURN_MS = 1000

/**
 * A record that is larger than a page can take minutes, so it comes in a request of its own beside the round. The
 * returned function starts those requests that are not under way. It resolves when one ends or it is time for the
 * round's next turn, and throws if one has failed.
 */
export function largeRecordPuller(replica: Replica, transport: Transport) {
  const transfers = new Map<string, Promise<void>>()
  let failure: { error: unknown } | undefined

  async function transfer(streamId: string) {
    const stream = (await readPositions(replica)).get(streamId)
    if (!stream) return
    const answer = await transport.pull({
      protocol: PROTOCOL,
      accountId: replica.actor.id,
      cursors: { [streamId]: stream.cursor },
      accepts: ['seals'],
      only: streamId,
    })
    await recordPull(replica, new Map([[streamId, stream]]), answer)
  }

  return async (streamIds: string[]) => {
    for (const streamId of failure ? [] : streamIds) {
      if (transfers.has(streamId)) continue
      const ended = transfer(streamId).catch((error: unknown) => {
        failure = { error }
      })
      transfers.set(
        streamId,
        ended.finally(() => transfers.delete(streamId)),
      )
    }
    let timer: ReturnType<typeof setTimeout> | undefined
    const nextTurn = new Promise((resolve) => (timer = setTimeout(resolve, TURN_MS)))
    if (!failure) await Promise.race([...transfers.values(), nextTurn])
    clearTimeout(timer)

    const failed = failure
    failure = undefined
    if (failed) throw failed.error
  }
}
