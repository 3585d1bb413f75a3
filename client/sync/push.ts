import { setAside } from '#client/store/attention.ts'
import type { Batch } from '#client/store/next-batch.ts'
import { type Answered, recordVerdicts } from '#client/store/record-verdicts.ts'
import type { Replica } from '#client/store/replica.ts'
import { PROTOCOL } from '#shared/protocol/wire.ts'
import type { SizeBudget } from './size-budget.ts'
import { ServerError, type Transport } from './transport.ts'

/** Sends one batch and returns the operations that the answer names. The others stay pending (sync rule 5). */
export async function push(replica: Replica, transport: Transport, budget: SizeBudget, batch: Batch) {
  const { entries, bytes, heads } = batch
  const operations = entries.map(({ operation }) => operation)
  const resent = entries.flatMap(({ id, includedIn }) => (includedIn === undefined ? [] : id))
  const request = {
    protocol: PROTOCOL,
    accountId: replica.actor.id,
    sentAt: replica.now(),
    heads,
    operations,
    ...(resent.length > 0 && { resent }),
  } as const

  const answer = await transport.push(request).catch(async (error: unknown) => {
    if (error instanceof ServerError && error.kind === 'too-large')
      return shrink(replica, budget, batch, error)
    // A proxy that dislikes the size may hang up instead of saying so.
    budget.failed(bytes)
    throw error
  })
  if (!answer) return []
  budget.succeeded()

  const verdicts = new Map(answer.verdicts.map((verdict) => [verdict.id, verdict]))
  const answers = entries.flatMap((entry): Answered | [] => {
    const verdict = verdicts.get(entry.id)
    return verdict ? { entry, verdict } : []
  })
  if (answers.length === 0)
    throw new ServerError('failed', 'The server’s answer named none of the changes sent.')
  await recordVerdicts(replica, answers)
  return answers
}

async function shrink(replica: Replica, budget: SizeBudget, { entries, bytes }: Batch, error: ServerError) {
  const [only] = entries
  if (entries.length > 1 || !only) return void budget.refused(bytes)
  const message = `This change is too large to send (${Math.ceil(bytes / 1024).toLocaleString('en')} kB). ${error.message}`
  await replica.write(() =>
    setAside(replica, only, { code: 'too-large', message, answered: false }, new Set()),
  )
}
