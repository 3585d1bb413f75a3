import type { Tone } from '../parts/callout.ts'
import { button, element } from '../parts/element.ts'
import { tryAgain, type Waiting } from '../storage/outbox.ts'

type Delivery = { tone: Tone; title: string; text: string; actions?: Node }

const MISSING = 'No longer on the server'

/** Says plainly why a report or an answer has not arrived, and what happens next. */
export function delivery({ id, kind, failure, isStored, isRepeat }: Waiting, onChange: () => void): Delivery {
  const next = isStored
    ? 'It is saved on this device, and will be sent by itself while this page is open or when you come back to it.'
    : 'This browser could not save it, so keep this page open: it will be sent by itself.'
  const waits = { tone: 'warning', title: isRepeat ? MISSING : 'Not sent yet' } as const

  switch (failure?.type) {
    case undefined:
      return {
        tone: 'plain',
        title: isRepeat ? 'Sending again…' : 'Sending…',
        text: isStored ? `Your ${kind} is saved on this device until it arrives.` : next,
      }
    case 'unreachable':
      return { ...waits, text: `Your ${kind} cannot get through right now. ${next}` }
    case 'postponed': {
      const time = new Date(failure.until).toLocaleTimeString(undefined, { timeStyle: 'short' })
      return {
        ...waits,
        text: `There have been too many ${kind}s lately, so this one waits until ${time}. ${next}`,
      }
    }
    case 'refused':
      return {
        tone: 'danger',
        title: isRepeat ? MISSING : 'Not sent',
        text: `${isRepeat ? 'It could not be sent again. ' : ''}${failure.message} What you wrote is still here.`,
        actions: element(
          'div',
          { className: 'actions' },
          // A changed one would be a twin of the first, which a member's device may yet bring back.
          !isRepeat && button(`Change the ${kind}`, onChange),
          button('Try again', () => tryAgain(id)),
        ),
      }
  }
}
