import { randomUUID } from 'node:crypto'
import { isResponseError, isResponseValidationError, up } from 'up-fetch'
import * as z from 'zod/mini'
import { counted } from '#shared/import/counted.ts'
import { LIMITS } from '#shared/limits.ts'
import { idSchema } from '#shared/model/fields.ts'
import { type Intent, toOperation } from '#shared/operations/intent.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { attachmentsPath, storedFilesSchema } from '#shared/protocol/attachments.ts'
import {
  type Cursor,
  errorResponseSchema,
  type Lapse,
  type Page,
  PROTOCOL,
  pullResponseSchema,
  pushResponseSchema,
  SYNC_ROUTES,
} from '#shared/protocol/wire.ts'
import { reasonOf, StartupError } from '../startup-error.ts'
import { patientFetch } from './patient-fetch.ts'

export type Remote = Awaited<ReturnType<typeof connect>>

/** The pauses between them double from half a second, which outlasts a restart of the server. */
const RETRIES = 7

const accountSchema = z.object({ id: idSchema, name: z.string() })
const trackersSchema = z.object({ items: z.array(z.object({ id: idSchema, name: z.string() })) })

/** Speaks the sync protocol to a server, as the owner of an API key. Every failure is a one-line `StartupError`. */
export async function connect(url: string, token: string, onRetry: (message: string) => void = () => {}) {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new StartupError(`--url takes an address such as http://localhost:3000, not “${url}”.`)
  }
  if (!/^[!-~]+$/.test(token))
    throw new StartupError('--token is not an API key. Keys are made in the account’s settings.')
  const { origin } = new URL(url)
  const onWait = (seconds: number) => onRetry(`${origin} is busy. Waiting ${counted(seconds, 'second')}…`)
  const call = up(patientFetch(onWait), () => ({
    baseUrl: origin,
    headers: { Authorization: `Bearer ${token}` },
  }))
  const explain = (error: unknown): never => {
    throw new StartupError(describeFailure(error, origin))
  }
  // Not retried: a wrong address should be told at once.
  const account = await call('/api/v1/me', { schema: accountSchema }).catch(explain)

  const patiently = {
    retry: {
      attempts: RETRIES,
      delay: ({ attempt }: { attempt: number }) => 250 * 2 ** attempt,
      when: ({ response }: { response?: Response }) => !response || response.status >= 500,
    },
    onRetry: () => onRetry(`${origin} is not answering. Trying again…`),
  }
  /** For answers that are no failure to the caller. */
  const unless =
    (...codes: string[]) =>
    (error: unknown) =>
      isResponseError(error) &&
      codes.includes(errorResponseSchema.safeParse(error.data).data?.error.code ?? '')
        ? undefined
        : explain(error)

  /** Safe to repeat: the server answers an operation that it has seen from its receipt (sync rule 4). */
  const post = <T>(path: string, body: object, schema: z.ZodMiniType<T>) =>
    call(path, {
      method: 'POST',
      body: { protocol: PROTOCOL, accountId: account.id, ...body },
      schema,
      ...patiently,
    })

  async function send(operations: Operation[]): Promise<void> {
    const body = { sentAt: Date.now(), heads: {}, operations }
    const fits =
      operations.length <= LIMITS.pushOperations &&
      Buffer.byteLength(JSON.stringify(body)) < LIMITS.pushBytes / 2
    const answer =
      (fits || operations.length === 1) &&
      (await post(SYNC_ROUTES.push, body, pushResponseSchema).catch((error) =>
        isResponseError(error) && error.status === 413 && operations.length > 1 ? undefined : explain(error),
      ))
    if (!answer) {
      const half = Math.ceil(operations.length / 2)
      await send(operations.slice(0, half))
      return send(operations.slice(half))
    }
    const failed = answer.verdicts.find((verdict) => verdict.status !== 'applied')
    if (failed) throw new StartupError(`The server did not accept a change. ${failed.message}`)
  }

  return {
    origin,
    account,

    trackers: async () =>
      (await call('/api/v1/trackers', { ...patiently, schema: trackersSchema }).catch(explain)).items,

    /** Applies the intents in order, in as many requests as they need. */
    push: (intents: Intent[]) =>
      send(
        intents.map((intent) =>
          toOperation(intent, { id: randomUUID(), at: Date.now(), actorId: account.id }),
        ),
      ),

    /** An attachment's content, unless nobody has uploaded it. */
    download: (trackerId: string, id: string) =>
      call(`${attachmentsPath(trackerId)}/${id}`, {
        ...patiently,
        parseResponse: async (response) => new Uint8Array(await response.arrayBuffer()),
      }).catch(unless('not-uploaded')),

    /** Sends an attachment's content, unless the server has it or the issue there does not list it. */
    async upload(
      { trackerId, issueId, id }: Record<'trackerId' | 'issueId' | 'id', string>,
      content: Uint8Array<ArrayBuffer>,
    ) {
      const options = { ...patiently, params: { issue: issueId }, schema: storedFilesSchema }
      const path = attachmentsPath(trackerId)
      if ((await call(path, options).catch(explain)).ids.includes(id)) return
      const put = { ...options, method: 'PUT', body: new Blob([content]) }
      await call(`${path}/${id}`, put).catch(unless('not-found', 'purged'))
    },

    /** A whole copy of one tracker, page by page, or why there is none. A later record replaces an earlier one. */
    async *pull(trackerId: string): AsyncGenerator<Page | Lapse> {
      const cursors: Record<string, Cursor | null> = { [trackerId]: null }
      for (;;) {
        const { streams, more } = await post(SYNC_ROUTES.pull, { cursors }, pullResponseSchema).catch(explain)
        for (const stream of streams) {
          if (stream.streamId === trackerId && stream.status !== 'large') yield stream
          if (stream.status !== 'page') {
            if (stream.streamId === trackerId) return
          } else {
            // The server sends every stream of the account, unless told that the others have arrived.
            const { head } = stream.cursor
            cursors[stream.streamId] =
              stream.streamId === trackerId ? stream.cursor : { version: head.version, head }
          }
        }
        if (!more) return
      }
    },
  }
}

function describeFailure(error: unknown, origin: string): string {
  if (isResponseError(error)) {
    const message = errorResponseSchema.safeParse(error.data).data?.error.message
    if (error.status === 401) return `${origin} does not accept this --token. ${message ?? ''}`.trim()
    return message
      ? `${origin} answered: ${message}`
      : `${origin} answered with status ${error.status}. Is Cairn running there?`
  }
  if (isResponseValidationError(error)) return `${origin} does not answer as Cairn does. Check --url.`
  return `${origin} cannot be reached (${reasonOf(error instanceof Error && error.cause ? error.cause : error)}).`
}
