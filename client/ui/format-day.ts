import { onFirstUse } from './on-first-use.ts'

const days = onFirstUse(() => new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeZone: 'UTC' }))

/** A calendar day, as `2026-03-31` or as its midnight in UTC. No time zone moves it. */
export const formatDay = (day: string | number) => days().format(new Date(day))
