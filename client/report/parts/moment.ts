import { element } from './element.ts'

const format = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' })

export const moment = (at: number) =>
  element('time', { dateTime: new Date(at).toISOString() }, format.format(at))
