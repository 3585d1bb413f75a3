import type { ReportView } from '#shared/protocol/reports.ts'
import { type Child, element } from '../parts/element.ts'
import { moment } from '../parts/moment.ts'
import { screenshotPreview } from '../parts/screenshot-preview.ts'
import type { Waiting } from '../storage/outbox.ts'
import { delivery } from './delivery.ts'

type Message = Pick<ReportView['messages'][number], 'text' | 'at'> & { from?: string; name?: string }

export function message({ from = 'you', name, text, at }: Message, ...more: Child[]) {
  const author =
    from === 'you' ? element('b', {}, 'You') : element('b', {}, element('bdi', {}, name), ' from the team')
  return element(
    'li',
    { className: `message ${from}` },
    element('p', { className: 'note' }, author, moment(at)),
    element('p', { className: 'text', dir: 'auto' }, text),
    ...more,
  )
}

/** A report's own delivery is told at the top of the page, and an answer's beneath its text. */
export function waitingMessage(item: Waiting, onChange: () => void) {
  if (item.kind === 'report') {
    const { screenshot } = item.details
    return message(item, screenshot && screenshotPreview(screenshot))
  }
  if (item.isRepeat && !item.failure) return message(item)
  const { tone, title, text, actions } = delivery(item, onChange)
  const state = element('p', { className: `delivery ${tone}` }, element('b', {}, title), text)
  return message(item, state, actions)
}
