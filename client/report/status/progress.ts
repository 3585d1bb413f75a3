import type { ReportView } from '#shared/protocol/reports.ts'
import { callout } from '../parts/callout.ts'
import { element } from '../parts/element.ts'

type Status = ReportView['status']

const WORDS: Record<Status, [title: string, text: string]> = {
  received: ['Sent', 'Thank you. Your report has reached the team, and is waiting for them to look at it.'],
  accepted: ['Accepted', 'The team has read your report and put it on their list.'],
  started: ['Being worked on', 'Someone is working on this now.'],
  done: ['Done', 'The team has finished with this. If it still happens, tell them below.'],
  closed: ['Closed', 'The team is not planning to work on this.'],
}
const STEPS: Status[] = ['received', 'accepted', 'started', 'done']

export function progress(status: Status) {
  if (status === 'closed') return callout('plain', ...WORDS.closed)
  const steps = STEPS.map((_, index) =>
    element('i', { className: index > STEPS.indexOf(status) ? '' : 'reached' }),
  )
  return callout('good', ...WORDS[status], element('div', { className: 'steps' }, ...steps))
}
