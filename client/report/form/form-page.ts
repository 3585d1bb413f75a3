import { formSchema } from '#shared/protocol/reports.ts'
import { askServer } from '../ask-server.ts'
import { callout } from '../parts/callout.ts'
import { element, redraw } from '../parts/element.ts'
import { pageHeading } from '../parts/page-heading.ts'
import { repeat } from '../parts/repeat.ts'
import { earlierReportsHealer } from '../storage/heal.ts'
import { earlierReports } from './earlier-reports.ts'
import { reportForm } from './report-form.ts'

const CHECK_MS = 120_000

/** The form is there before the server has answered, and stays if it never does. */
export function formPage(trackerId: string, signal: AbortSignal) {
  const heading = pageHeading('Report a problem')
  const lead = element('p', { className: 'lead' }, 'No account needed. You get a private link to follow it.')
  const notice = element('div', { role: 'status' })
  const form = reportForm(trackerId, signal)
  const { waiting, sent } = earlierReports(trackerId, signal)
  heading.node.append(lead)

  async function check() {
    if (document.hidden) return
    const { value, failure } = await askServer(`forms/${trackerId}`, formSchema)
    if (signal.aborted || (failure && failure.type !== 'refused')) return
    if (value) heading.setTracker(value.trackerName)
    if (value && !value.sendsEmail) form.sayNoEmail()
    const advice = form.hasText()
      ? 'What you wrote is kept below, so you can copy it or send it another time.'
      : 'It may have been turned off, or the link may be incomplete. Ask whoever gave it to you.'
    redraw(notice, failure && callout('plain', 'This form is not taking reports', advice))
    lead.hidden = !value
    form.node.hidden = !value && !form.hasText()
  }

  repeat(check, CHECK_MS, signal)
  repeat(earlierReportsHealer(), CHECK_MS, signal)
  return element('main', {}, heading.node, notice, waiting, form.node, form.otherDrafts, sent)
}
