import { type ReportView, reportViewSchema } from '#shared/protocol/reports.ts'
import { askServer, type Failure } from '../ask-server.ts'
import { repeat } from '../parts/repeat.ts'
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
    const { value, failure } = await askServer(`reports/${token}`, reportViewSchema)
    if (read === latestRead)
      update({ failure, view: failure?.type === 'refused' ? undefined : (value ?? state?.view) })
  }

  watchOutbox(({ waiting, sent, answered }) => {
    const wasOnServer = isOnServer()
    const hasView = answered?.token === token
    // A read that began earlier would lack the answer.
    if (hasView) latestRead++
    update({
      waiting: waiting.filter((item) => item.token === token),
      sent: sent.find((report) => report.token === token),
      ...(hasView && { view: answered.view, failure: undefined }),
    })
    if (!wasOnServer) refresh()
  }, signal)
  repeat(refresh, REFRESH_MS, signal)
}
