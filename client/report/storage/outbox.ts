import * as z from 'zod/mini'
import { type ReportView, reportPath, reportViewSchema } from '#shared/protocol/reports.ts'
import { askServer, type Failure } from '../ask-server.ts'
import { repeat } from '../parts/repeat.ts'
import { type SentReport, sentReports, type Unsent, unsent } from './shelves.ts'

const RETRY_MS = 10_000

export type Waiting = Unsent & { failure?: Failure; isStored: boolean }

export type Outbox = {
  /** Oldest first. */
  waiting: Waiting[]
  sent: SentReport[]
  /** What the server showed on taking an answer, just now. */
  answered?: { token: string; view: ReportView }
}

const watchers = new Set<(outbox: Outbox) => void>()
/** Not stored, so a new visit also tries what was refused: the form may be on again. */
const failures = new Map<string, Failure>()
const underWay = new Set<string>()
let waiting: Waiting[] = []

export function watchOutbox(watcher: (outbox: Outbox) => void, signal: AbortSignal) {
  watchers.add(watcher)
  signal.addEventListener('abort', () => watchers.delete(watcher))
  announce()
}

export function keepSending() {
  repeat(sendWaiting, RETRY_MS)
  addEventListener('beforeunload', (event) => {
    if (waiting.some(({ isStored }) => !isStored)) event.preventDefault()
  })
}

/** Resolves once it is kept on the device, which is before it is sent. */
export async function post(item: Unsent) {
  await unsent.put(item)
  sendWaiting()
}

export function tryAgain(id: string) {
  failures.delete(id)
  sendWaiting()
}

export async function withdraw(id: string) {
  await unsent.remove(id)
  await announce()
}

/** Reads afresh, since another tab may have added or sent something. */
async function announce(answered?: Outbox['answered']) {
  const items = await unsent.all()
  const sent = await sentReports.all()
  waiting = items
    .map((item) => ({ ...item, failure: failures.get(item.id), isStored: unsent.isStored(item.id) }))
    .sort((a, b) => a.at - b.at)
  for (const watcher of watchers) watcher({ waiting, sent, answered })
}

/** Sends the oldest of each conversation, which keeps answers in order. Repeats are harmless, so tabs need no lock. */
async function sendWaiting() {
  await announce()
  const wanted = waiting.filter(({ failure }) => failure?.type !== 'refused')
  for (const item of wanted) {
    const isNext = wanted.find(({ token }) => token === item.token) === item
    const isDue = item.failure?.type !== 'postponed' || item.failure.until <= Date.now()
    if (isNext && isDue && !underWay.has(item.id)) send(item)
  }
}

async function send(item: Unsent) {
  underWay.add(item.id)
  const { failure, view } = await deliver(item)
  if (failure) failures.set(item.id, failure)
  else await unsent.remove(item.id)
  await announce(view && { token: item.token, view })
  underWay.delete(item.id)
  if (!failure) sendWaiting()
}

async function deliver(item: Unsent): Promise<{ failure?: Failure; view?: ReportView }> {
  const { id, token, text, at } = item
  if (item.kind === 'answer') {
    const { failure, value } = await askServer(`reports/${token}/answers`, reportViewSchema, { id, text })
    return { failure, view: value }
  }
  const { trackerId, details } = item
  const receipt = z.object({ path: z.literal(reportPath(token)) })
  const { failure } = await askServer(`forms/${trackerId}/reports`, receipt, { ...details, token, text })
  if (!failure) await sentReports.put({ id, token, text, at, trackerId })
  return { failure }
}
