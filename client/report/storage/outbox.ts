import * as z from 'zod/mini'
import { answerReceiptSchema, type ReportView, reportPath } from '#shared/protocol/reports.ts'
import { askServer, type Failure, isRefusal } from '../ask-server.ts'
import { repeat } from '../parts/repeat.ts'
import { keepAnswer, keepReport, markErased, readSentReports } from './sent.ts'
import { type SentReport, sent, type Unsent, type UnsentReport, unsent } from './shelves.ts'

const RETRY_MS = 10_000

export type Waiting = Unsent & { failure?: Failure; isStored: boolean }

/** `view` is what the server showed on taking an answer. */
type Result = { failure?: Failure; view?: ReportView }

export type Outbox = {
  /** Oldest first. */
  waiting: Waiting[]
  sent: SentReport[]
  /** What was tried just now, and how it went. */
  attempt?: Result & { item: Unsent }
}

const watchers = new Set<(outbox: Outbox) => void>()
/** Not stored, so a new visit also tries what was refused: the form may be on again. */
const failures = new Map<string, Failure>()
const underWay = new Set<string>()
let waiting: Waiting[] = []

export function watchOutbox(watcher: (outbox: Outbox) => void, signal?: AbortSignal) {
  watchers.add(watcher)
  signal?.addEventListener('abort', () => watchers.delete(watcher))
  announce()
}

export function keepSending() {
  repeat(sendWaiting, RETRY_MS)
  addEventListener('beforeunload', (event) => {
    if (waiting.some(({ isStored }) => !isStored)) event.preventDefault()
  })
}

/** Resolves once they are kept on the device and shown as waiting, which is before they are sent. */
export async function post(...items: Unsent[]) {
  for (const item of items) await unsent.put(item)
  await announce()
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
async function announce(attempt?: Outbox['attempt']) {
  const items = await unsent.all()
  const reports = await readSentReports()
  waiting = items
    .map((item) => ({ ...item, failure: failures.get(item.id), isStored: unsent.isStored(item.id) }))
    .sort((a, b) => a.at - b.at)
  for (const watcher of watchers) watcher({ waiting, sent: reports, attempt })
}

/** Sends the oldest of each conversation, which keeps answers in order. Repeats are harmless, so tabs need no lock. */
async function sendWaiting() {
  await announce()
  const refusedIds = new Set(waiting.filter(({ failure }) => failure?.type === 'refused').map(({ id }) => id))
  // Answers that were lost with their report wait for it.
  const wanted = waiting.filter(
    ({ id, token, isRepeat }) => !refusedIds.has(id) && !(isRepeat && refusedIds.has(token)),
  )
  for (const item of wanted) {
    const isNext = wanted.find(({ token }) => token === item.token) === item
    const isDue = item.failure?.type !== 'postponed' || item.failure.until <= Date.now()
    if (isNext && isDue && !underWay.has(item.id)) send(item)
  }
}

async function send(item: Unsent) {
  underWay.add(item.id)
  const { failure, view } = await (item.kind === 'report' ? deliverReport(item) : deliverAnswer(item))
  if (!failure) await unsent.remove(item.id)
  else if (item.kind === 'report' && isRefusal(failure, 'erased')) await giveUp(item)
  else failures.set(item.id, failure)
  await announce({ item, failure, view })
  underWay.delete(item.id)
  if (!failure) sendWaiting()
}

async function deliverReport(report: Unsent & UnsentReport): Promise<Result> {
  const { token, text, trackerId, details, isRepeat } = report
  const receipt = z.object({ path: z.literal(reportPath(token)) })
  const { failure } = await askServer(`forms/${trackerId}/reports`, receipt, {
    ...details,
    token,
    text,
    isRepeat,
  })
  if (failure) return { failure }
  await keepReport(report)
  // Answers that were refused for want of the report can go now.
  for (const { id } of waiting.filter((item) => item.token === token)) failures.delete(id)
  return {}
}

async function deliverAnswer(answer: Unsent): Promise<Result> {
  const { id, token, text, isRepeat } = answer
  const { failure, value: view } = await askServer(`reports/${token}/answers`, answerReceiptSchema, {
    id,
    text,
    isRepeat,
  })
  if (failure) return { failure }
  const message = view.messages.find((each) => each.id === view.answerId)
  // One that the server takes and does not show was removed by the team, and is never sent again.
  await (message ? keepAnswer(answer, message.id) : sent.remove(id))
  return { view }
}

/** An answer that has never arrived stays, so that its text can still be copied. */
async function giveUp(erased: UnsentReport) {
  await markErased(erased)
  for (const { id, token, isRepeat } of await unsent.all())
    if (token === erased.token && isRepeat) await unsent.remove(id)
}
