import { randomUUID } from 'node:crypto'
import type { Queryable } from '../store/database.ts'
import { type NewJob, queueJobs } from '../store/jobs.ts'

type OnIssue = { trackerId: string; issueId: string; by: string; commentId?: string }

/**
 * An email that is waiting in the queue. It points at what it is about and is written only as it is sent, so
 * text that has been purged meanwhile, or someone who has been removed, gets none.
 */
export type Letter =
  | ({ type: 'mention' | 'assignment'; accountId: string } & OnIssue)
  | ({ type: 'reply' } & OnIssue)
  | { type: 'invitation' | 'password-reset'; to: string; token: string }

export const SEND_EMAIL = 'send-email'
/** Someone is waiting for a password reset, so it does not queue behind notifications. */
export const SEND_URGENT_EMAIL = 'send-email-urgent'

/** The Message-ID is derived from `key`, so every attempt at one letter carries the same. */
export const letterJob = (letter: Letter, key: string = randomUUID()): NewJob => ({
  kind: letter.type === 'password-reset' ? SEND_URGENT_EMAIL : SEND_EMAIL,
  key,
  payload: letter,
})

/** For a letter that no logged change calls for. */
export const queueLetter = (transaction: Queryable, letter: Letter) =>
  queueJobs(transaction, [letterJob(letter)])
