import { readOffers, readSealedIssues, readSealedRoot } from '#client/store/healing/sealed-copies.ts'
import type { Replica } from '#client/store/replica.ts'
import { LIMITS } from '#shared/limits.ts'
import {
  type Head,
  type HealRequest,
  type HealResponse,
  PROTOCOL,
  type SealedCopy,
} from '#shared/protocol/wire.ts'
import type { SizeBudget } from './size-budget.ts'
import { ServerError, type Transport } from './transport.ts'

const COPIES_PER_READ = 250
/** No proxy's limit is this low, so a smaller copy that is called too large is tried again later. */
const SURELY_FITS_BYTES = 64 * 1024

type Wanted = Extract<HealResponse, { status: 'known' }>['wanted'][number] & { number: number }
type Send = (
  content: Partial<Pick<HealRequest, 'offers' | 'copies' | 'notesOnly'>>,
) => Promise<Omit<Wanted, 'number'>[]>

/** Ends a hand-back early, with what the server said. */
class Interrupted extends Error {
  readonly status: 'forked' | 'unknown'

  constructor(status: Interrupted['status']) {
    super(status)
    this.status = status
  }
}

const encoder = new TextEncoder()
const bytesOf = (value: unknown) => encoder.encode(JSON.stringify(value)).length

/**
 * Gives a restored server the sealed copies of a stream that it lacks (sync rule 11). Returns the server's head
 * afterwards, or undefined if it does not know the stream even then. This stores nothing, so it can be cut short and
 * begun again at any point.
 */
export async function handBack(
  replica: Replica,
  transport: Transport,
  budget: SizeBudget,
  streamId: string,
): Promise<Head | undefined> {
  let head: Head | undefined
  const send: Send = async ({ offers = [], copies = [], notesOnly }) => {
    const request = {
      protocol: PROTOCOL,
      accountId: replica.actor.id,
      streamId,
      head,
      offers,
      copies,
      notesOnly,
    } as const
    const answer = await transport.heal(request)
    if (answer.status !== 'known') throw new Interrupted(answer.status)
    head = answer.head
    return answer.wanted
  }

  async function sendIssues(issues: Wanted[], sendSome: Send) {
    for (let start = 0; start < issues.length; start += COPIES_PER_READ) {
      const ids = issues.slice(start, start + COPIES_PER_READ).map(({ id }) => id)
      await sendCopies(sendSome, budget, await readSealedIssues(replica, streamId, ids))
    }
  }

  try {
    // The root goes first, as it holds the members and whatever the issues refer to.
    const root = await readSealedRoot(replica, streamId)
    await sendCopies(send, budget, root ? [root] : [])
    const wanted = await findWanted(replica, streamId, send)
    // The server must know of every issue that loses its number before it meets the references to them.
    const displaced = wanted.filter(({ state }) => state === 'displaced')
    await sendIssues(displaced, (content) => send({ ...content, notesOnly: true }))
    await sendIssues(highestFirst(wanted), send)
    return head
  } catch (error) {
    if (error instanceof Interrupted)
      return error.status === 'forked' ? handBack(replica, transport, budget, streamId) : undefined
    // An older server has no such route.
    if (error instanceof ServerError && error.code === 'not-found') return undefined
    throw error
  }
}

async function findWanted(replica: Replica, streamId: string, send: Send): Promise<Wanted[]> {
  const wanted: Wanted[] = []
  for await (const offers of readOffers(replica, streamId)) {
    const numbers = new Map(offers.map(({ id, number }) => [id, number]))
    for (const each of await send({ offers })) wanted.push({ ...each, number: numbers.get(each.id) ?? 0 })
  }
  return wanted
}

/** The highest number that is still free goes first, so that displaced issues get theirs above it and displace no more. */
function highestFirst(wanted: Wanted[]): Wanted[] {
  const ascending = wanted.toSorted((a, b) => a.number - b.number)
  const highest = ascending.findLast(({ state }) => state === 'missing')
  return highest ? [highest, ...ascending.filter((each) => each !== highest)] : ascending
}

/** A lone copy that is too large to send is passed over. Its operations are then sent again by their authors. */
async function sendCopies(send: Send, budget: SizeBudget, copies: SealedCopy[]) {
  const sizes = copies.map(bytesOf)
  for (let start = 0; start < copies.length; ) {
    let end = start + 1
    let bytes = sizes[start] ?? 0
    while (end < copies.length && bytes + (sizes[end] ?? 0) <= budget.value) bytes += sizes[end++] ?? 0

    try {
      if (bytes < LIMITS.pushBytes) await send({ copies: copies.slice(start, end) })
      budget.succeeded()
      start = end
    } catch (error) {
      const isTooLarge = error instanceof ServerError && error.kind === 'too-large'
      if (isTooLarge && end - start > 1) budget.refused(bytes)
      else if (isTooLarge && bytes > SURELY_FITS_BYTES) start = end
      else {
        budget.failed(bytes)
        throw error
      }
    }
  }
}
