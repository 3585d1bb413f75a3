import type { Root } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Actor } from '#shared/model/person.ts'
import type { HealRequest, HealResponse } from '#shared/protocol/wire.ts'
import { ApiError } from '../http/api-error.ts'
import { withdrawDeletedMembers } from '../members/memberships.ts'
import { pace } from '../pace.ts'
import type { Services } from '../services.ts'
import { isOutage, type Queryable, transaction } from '../store/database.ts'
import { readDigests } from '../store/issues.ts'
import { isPurged } from '../store/streams.ts'
import { isOrWasMember } from '../sync/apply-batch.ts'
import { LockedStream } from '../sync/locked-stream.ts'
import { adoptIssues, noteDisplaced } from './adopt-issues.ts'
import { adoptRoot } from './adopt-root.ts'
import type { GenuineCopy, Seals } from './seals.ts'

type Needs = Pick<Services, 'pool' | 'log'>

/**
 * Takes back the copies that a device holds from before a restore (sync rule 11). A copy needs no right beyond its
 * seal, since it can hold only what this server once accepted. One that cannot be used is passed over, and its device
 * then sends its own operations again.
 */
export async function heal({ pool, log }: Needs, seals: Seals, actor: Actor, request: HealRequest) {
  const { streamId } = request

  /** A copy that makes the server fail must not keep its device from ever syncing again, so it is passed over too. */
  async function takeBack(copies: GenuineCopy[]): Promise<HealResponse> {
    try {
      const work = (client: Queryable) => healStream(client, seals, actor, { ...request, copies })
      return await transaction(pool, work, { streamId })
    } catch (err) {
      if (copies.length === 0 || err instanceof ApiError || isOutage(err)) throw err
      if (copies.length === 1) {
        log.error({ err }, 'A copy that a device handed back could not be used')
        return takeBack([])
      }
    }
    const middle = Math.ceil(copies.length / 2)
    await takeBack(copies.slice(0, middle))
    return takeBack(copies.slice(middle))
  }
  const copies = await genuineCopies(seals, request)
  const answer = await takeBack(copies)
  if (copies.some(({ doc }) => doc.id === streamId)) await withdrawDeletedMembers(pool, streamId)
  return answer
}

async function healStream(
  transaction: Queryable,
  seals: Seals,
  actor: Actor,
  { streamId, head, offers, copies, notesOnly }: Omit<HealRequest, 'copies'> & { copies: GenuineCopy[] },
): Promise<HealResponse> {
  const stream = await LockedStream.open(transaction, streamId)
  const belongs = (root = stream.root) => streamId === actor.id || isOrWasMember(root, actor)
  if (head && !(belongs() && (await stream.hadHead(head)))) return { status: 'forked' }

  const rootCopy = copies.find((copy): copy is GenuineCopy<Root> => copy.doc.id === streamId)
  if (rootCopy && belongs(rootCopy.doc) && !isPurged(stream.root)) await adoptRoot(stream, rootCopy)
  const issueCopies = copies.filter((copy): copy is GenuineCopy<Issue> => copy.doc.kind === 'issue')
  const takesIssues = belongs() && stream.root?.kind === 'tracker' && !stream.root.purged
  if (takesIssues) await (notesOnly ? noteDisplaced : adoptIssues)(stream, issueCopies)

  const newHead = await stream.save()
  if (!newHead || !belongs()) return { status: 'unknown' }
  return { status: 'known', head: newHead, wanted: takesIssues ? await wantedOf(stream, seals, offers) : [] }
}

/** Of several copies of one record, the last counts. */
async function genuineCopies(seals: Seals, { streamId, copies }: HealRequest) {
  const pause = pace()
  const genuine = new Map<string, GenuineCopy>()
  for (const copy of copies) {
    const verified = seals.verify(streamId, copy)
    if (verified) genuine.set(verified.doc.id, verified)
    await pause()
  }
  return [...genuine.values()]
}

async function wantedOf(stream: LockedStream, seals: Seals, offers: HealRequest['offers']) {
  if (offers.length === 0) return []
  const stored = await readDigests(
    stream.transaction,
    stream.id,
    offers.map(({ id }) => id),
  )
  await stream.loadNumbers(offers.flatMap(({ id, number }) => (stored.has(id) ? [] : number)))

  function stateOf({ id, number, seal }: HealRequest['offers'][number]) {
    const issue = stored.get(id)
    if (!issue) return stream.isNumberTaken(number) ? 'displaced' : 'missing'
    if (issue.number !== number) return 'displaced'
    return issue.digest && seals.make(stream.id, issue.digest) === seal ? undefined : 'differs'
  }
  return offers.flatMap((offer) => {
    const state = stateOf(offer)
    return state ? ({ id: offer.id, state } as const) : []
  })
}
