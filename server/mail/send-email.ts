import { createHash } from 'node:crypto'
import { LRUCache } from 'lru-cache'
import { createTransport } from 'nodemailer'
import { type Job, type JobKind, PermanentFailure } from '../jobs/job-kind.ts'
import type { Services } from '../services.ts'
import { isUnsubscribed } from '../store/unsubscribed.ts'
import { type Letter, SEND_EMAIL, SEND_URGENT_EMAIL } from './letter.ts'
import { unsubscribeTokens } from './unsubscribe-token.ts'
import { writeLetter } from './write-letter.ts'

const MINUTE_MS = 60_000
/** RFC 5321, 4.5.3.2. A client that gives up sooner sends again a message that the server went on to deliver. */
const TIMEOUTS = {
  connectionTimeout: 5 * MINUTE_MS,
  greetingTimeout: 5 * MINUTE_MS,
  socketTimeout: 10 * MINUTE_MS,
}
/** The wait doubles up to an hour, so this is about three days. */
const MAX_ATTEMPTS = 80
const REMEMBERED_EMAILS = 10_000

/** The jobs that send letters, or none if there is no mail server. Links begin with `origin`. */
export async function emailJobs(
  { pool, settings }: Pick<Services, 'pool' | 'settings'>,
  origin: string,
): Promise<JobKind[]> {
  if (!settings.smtpUrl) return []
  const transport = createTransport({ url: settings.smtpUrl, ...TIMEOUTS })
  const { hostname } = new URL(origin)
  const from = settings.mailFrom ?? `Cairn <cairn@${hostname}>`
  const tokens = await unsubscribeTokens(pool)
  // After a failover the database may have forgotten that a letter went out, while this process has not.
  const sent = new LRUCache<string, true>({ max: REMEMBERED_EMAILS })

  async function run({ key, payload, signal }: Job): Promise<undefined> {
    const messageId = `<${createHash('sha256').update(key).digest('hex').slice(0, 32)}@${hostname}>`
    if (sent.has(messageId)) return
    const letter = payload as Letter
    const message = await writeLetter(pool, letter)
    if (!message || (letter.type !== 'password-reset' && (await isUnsubscribed(pool, message.to)))) return

    const unsubscribe = `${origin}/api/v1/unsubscribe/${tokens.make(message.to)}`
    const paragraphs = [...message.paragraphs, origin + message.path, `-- \nUnsubscribe: ${unsubscribe}\n`]
    await transport
      .sendMail({
        from,
        to: { name: '', address: message.to },
        subject: message.subject,
        text: paragraphs.join('\n\n'),
        messageId,
        list: { unsubscribe },
        headers: {
          'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
          'Auto-Submitted': 'auto-generated',
        },
        signal,
      })
      .catch(throwWithoutAddress)
    sent.set(messageId, true)
  }

  return [
    { name: SEND_EMAIL, concurrency: 4, maxAttempts: MAX_ATTEMPTS, run },
    { name: SEND_URGENT_EMAIL, concurrency: 2, maxAttempts: MAX_ATTEMPTS, run },
  ]
}

type SmtpError = { code?: string; command?: string; responseCode?: number }

/** A mail server's own words may quote the address, so only its codes reach the log. */
function throwWithoutAddress({ code, command, responseCode }: SmtpError): never {
  const isRefusedForGood = command === 'RCPT TO' && (responseCode ?? 0) >= 500
  const message = `The email was not accepted (${[code, responseCode].filter(Boolean).join(' ')}).`
  throw isRefusedForGood ? new PermanentFailure(message) : new Error(message)
}
