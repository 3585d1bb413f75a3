import type { ReportView } from '#shared/protocol/reports.ts'
import type { Failure } from '../ask-server.ts'
import { repeat } from '../parts/repeat.ts'
import { fetchAndHeal } from '../storage/heal.ts'
import { type Waiting, watchOutbox } from '../storage/outbox.ts'
import type { SentReport } from '../storage/shelves.ts'

const REFRESH_MS = 30_000

export type ReportState = {
  /** The report itself, or answers to it. */
  waiting: Waiting[]
  /** What this browser remembers of having sent it. */
  sent?: SentReport
  view?: ReportView
  /** Why the last refresh brought no view. */
  failure?: Failure
}

/** Joins what the device holds of a report with what the server shows of it, and keeps both current. */
export function followReport(token: string, onChange: (state: ReportState) => void, signal: AbortSignal) {
  let state: ReportState | undefined
  let latestRead = 0
  const isOnServer = () => state && !state.waiting.some(({ kind }) => kind === 'report')

  function update(changes: Partial<ReportState>) {
    state = { waiting: [], ...state, ...changes }
    if (!signal.aborted) onChange(state)
  }

  async function refresh() {
    if (!isOnServer() || document.hidden) return
    const read = ++latestRead
    const { value, failure } = await fetchAndHeal(token)
    if (read === latestRead)
      update({ failure, view: failure?.type === 'refused' ? undefined : (value ?? state?.view) })
  }

  watchOutbox(({ waiting, sent, attempt }) => {
    const wasOnServer = isOnServer()
    const view = attempt?.item.token === token ? attempt.view : undefined
    // A read that began earlier would lack the answer.
    if (view) latestRead++
    const own = waiting.filter((item) => item.token === token)
    // What the server last said of a report is out of date once that is waiting to be sent again.
    const isWaiting = own.some(({ kind }) => kind === 'report')
    if (isWaiting) latestRead++
    update({
      waiting: own,
      sent: sent.find((report) => report.token === token),
      ...((view || isWaiting) && { view, failure: undefined }),
    })
    if (!wasOnServer) refresh()
  }, signal)
  repeat(refresh, REFRESH_MS, signal)
}
