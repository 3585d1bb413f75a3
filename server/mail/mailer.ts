import { setTimeout as sleep } from 'node:timers/promises'
import { createTransport } from 'nodemailer'
import type { Services } from '../services.ts'
import { claimLetter, deleteLetter, isUnsubscribed, postponeLetter } from '../store/letters.ts'
import type { Letter } from './letter.ts'
import { unsubscribeTokens } from './unsubscribe-token.ts'
import { writeLetter } from './write-letter.ts'

const POLL_MS = 1000
const TIMEOUT_MS = 15_000
const CLAIM_SECONDS = 120
/** The wait doubles up to an hour, so this is about three days. */
const MAX_ATTEMPTS = 80

export type Mailer = { stop(): Promise<void> }

/** Sends what is queued, apart from any request. Several servers can run one each. Links begin with `origin`. */
export async function startMailer(
  { pool, settings, log }: Omit<Services, 'changes'>,
  origin: string,
): Promise<Mailer | undefined> {
  if (!settings.smtpUrl) return undefined
  const timeouts = { connectionTimeout: TIMEOUT_MS, greetingTimeout: TIMEOUT_MS, socketTimeout: TIMEOUT_MS }
  const transport = createTransport({ url: settings.smtpUrl, ...timeouts })
  const from = settings.mailFrom ?? `Cairn <cairn@${new URL(origin).hostname}>`
  const tokens = await unsubscribeTokens(pool)
  const stopping = new AbortController()

  async function send(letter: Letter) {
    const message = await writeLetter(pool, letter)
    if (!message || (letter.type !== 'password-reset' && (await isUnsubscribed(pool, message.to)))) return
    const unsubscribe = `${origin}/api/v1/unsubscribe/${tokens.make(message.to)}`
    await transport.sendMail({
      from,
      to: { name: '', address: message.to },
      subject: message.subject,
      text: [...message.paragraphs, origin + message.path, `-- \nUnsubscribe: ${unsubscribe}\n`].join('\n\n'),
      list: { unsubscribe },
      headers: { 'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click', 'Auto-Submitted': 'auto-generated' },
    })
  }

  async function sendNext(): Promise<boolean> {
    const claimed = await claimLetter(pool, CLAIM_SECONDS)
    if (!claimed) return false
    const { id, doc, attempts } = claimed
    try {
      await send(doc)
    } catch (error) {
      // A mail server's own words may quote the address, so only its codes are logged.
      const {
        code,
        command,
        responseCode = 0,
      } = error as { code?: string; command?: string; responseCode?: number }
      const isFinal = attempts >= MAX_ATTEMPTS || (command === 'RCPT TO' && responseCode >= 500)
      log.warn(
        { type: doc.type, code, responseCode, attempts },
        isFinal ? 'An email was given up' : 'An email will be tried again',
      )
      if (!isFinal) return postponeLetter(pool, id, Math.min(2 ** attempts, 3600)).then(() => true)
    }
    await deleteLetter(pool, id)
    return true
  }

  async function run() {
    while (!stopping.signal.aborted) {
      const wasBusy = await sendNext().catch((err) => log.debug({ err }, 'The mail queue cannot be read'))
      if (!wasBusy) await sleep(POLL_MS, undefined, { signal: stopping.signal }).catch(() => {})
    }
  }
  const running = run()

  return {
    async stop() {
      stopping.abort()
      await running
      transport.close()
    },
  }
}
