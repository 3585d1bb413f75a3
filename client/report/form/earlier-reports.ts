import { reportPath } from '#shared/protocol/reports.ts'
import { element, redraw } from '../parts/element.ts'
import { moment } from '../parts/moment.ts'
import { pageLink } from '../parts/navigation.ts'
import { watchOutbox } from '../storage/outbox.ts'
import type { SentReport } from '../storage/shelves.ts'

const EXCERPT_CHARS = 120

/** This browser's reports to a tracker. Those still waiting are apart, to go where they cannot be missed. */
export function earlierReports(trackerId: string, signal: AbortSignal) {
  const waiting = element('section', { className: 'reports', ariaLive: 'polite' })
  const sent = element('section', { className: 'reports', ariaLive: 'polite' })

  function list(
    section: Element,
    title: string,
    reports: SentReport[],
    stateOf: (report: SentReport) => string,
  ) {
    const rows = reports
      .filter((report) => report.trackerId === trackerId)
      .sort((a, b) => b.at - a.at)
      .map((report) => row(report, stateOf(report)))
    redraw(section, ...(rows.length > 0 ? [element('h2', {}, title), element('ul', {}, ...rows)] : []))
  }

  watchOutbox((outbox) => {
    const unsent = outbox.waiting.filter((item) => item.kind === 'report')
    function stateOf({ id, isErased }: SentReport) {
      if (isErased) return 'Erased · Sent'
      return unsent.some((report) => report.id === id) ? 'No longer on the server · Sent' : 'Sent'
    }
    list(
      waiting,
      'Not sent yet',
      unsent.filter(({ isRepeat }) => !isRepeat),
      () => 'Written',
    )
    list(sent, 'Your earlier reports', outbox.sent, stateOf)
  }, signal)
  return { waiting, sent }
}

const row = ({ token, text, at }: SentReport, state: string) =>
  element(
    'li',
    {},
    pageLink(
      reportPath(token),
      element('bdi', {}, text.slice(0, EXCERPT_CHARS)),
      element('span', { className: 'note' }, `${state} · `, moment(at)),
    ),
  )
