import { formPath } from '#shared/protocol/reports.ts'
import { reopenReport } from '../form/report-form.ts'
import { callout } from '../parts/callout.ts'
import { element, redraw } from '../parts/element.ts'
import { pageLink } from '../parts/navigation.ts'
import { pageHeading } from '../parts/page-heading.ts'
import { answerForm } from './answer-form.ts'
import { delivery } from './delivery.ts'
import { followReport, type ReportState } from './follow-report.ts'
import { message, waitingMessage } from './messages.ts'
import { privateLink } from './private-link.ts'
import { progress } from './progress.ts'

export function statusPage(token: string, signal: AbortSignal) {
  const heading = pageHeading('Your report')
  const status = element('div', { role: 'status' })
  const link = privateLink(token)
  const messages = element('ol', { className: 'messages', ariaLabel: 'Messages', ariaLive: 'polite' })
  const answer = answerForm(token, signal)
  const footer = element('footer')
  link.hidden = true
  answer.node.hidden = true

  function draw(state: ReportState) {
    const { waiting, sent, view, failure } = state
    if (view) heading.setTracker(view.trackerName)
    redraw(status, ...statusOf(state))
    const unsent = unsentReport(state)
    redraw(
      messages,
      ...(view?.messages ?? (sent && !unsent ? [sent] : [])).map((each) => message(each)),
      ...waiting.map((item) => waitingMessage(item, () => answer.reopen(item))),
    )
    link.hidden = !view && (!sent || failure?.type === 'refused' || Boolean(unsent ?? sent.isErased))
    answer.node.hidden = link.hidden && !answer.hasText()
    const trackerId = (sent ?? unsent)?.trackerId
    redraw(footer, trackerId && pageLink(formPath(trackerId), 'Report something else'))
  }

  followReport(token, draw, signal)
  return element('main', {}, heading.node, status, link, messages, answer.node, answer.otherDrafts, footer)
}

const unsentReport = ({ waiting }: ReportState) => waiting.find((item) => item.kind === 'report')

function statusOf(state: ReportState) {
  const { sent, view, failure } = state
  const unsent = unsentReport(state)
  if (unsent) {
    const { tone, title, text, actions } = delivery(unsent, () => reopenReport(unsent))
    return [callout(tone, title, text, actions)]
  }
  if (sent?.isErased && !view)
    return [callout('plain', 'Erased', 'The team has erased this report. Below is this device’s own copy.')]
  if (failure?.type === 'refused') return [callout('plain', 'Report not found', failure.message)]
  const stale = 'No connection, so there may be news that is not shown here. This page keeps trying.'
  if (view ?? sent)
    return [progress(view?.status ?? 'received'), failure && element('p', { className: 'note' }, stale)]
  return [failure && callout('warning', 'No connection', 'Your report will appear as soon as there is one.')]
}
