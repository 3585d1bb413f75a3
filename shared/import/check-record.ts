import { en } from 'zod/locales'
import * as z from 'zod/mini'
import { numberSchema, timeSchema } from '../model/fields.ts'
import { ImportError } from './import-error.ts'

const { localeError } = en()

export function checkRecord<T>(schema: z.ZodMiniType<T>, value: unknown): T {
  const parsed = schema.safeParse(value, { error: localeError })
  if (parsed.success) return parsed.data
  const { path = [], message = '' } = parsed.error.issues[0] ?? {}
  throw new ImportError(`has a missing or wrong “${path.join('.')}”. ${message.replace(/\.$/, '')}.`)
}

const digitsAsNumber = (value: unknown) =>
  typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value

export const sourceNumberSchema = z.pipe(z.transform(digitsAsNumber), numberSchema)

const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:?\d\d)?)?$/
/** As seconds this is the year 5138, and as milliseconds 1973. */
const LAST_TIME_IN_SECONDS = 1e11

/** A time without a zone is UTC, so that a file reads the same everywhere. */
function toTime(value: string | number): number {
  if (typeof value === 'number') return Math.round(value < LAST_TIME_IN_SECONDS ? value * 1000 : value)
  const [, day, time = '00:00', zone = 'Z'] = ISO_TIME.exec(value.trim()) ?? []
  const isRealDay = day && new Date(day).toJSON()?.startsWith(day)
  return isRealDay ? Date.parse(`${day}T${time}${zone.replace(/(\d\d)(\d\d)/, '$1:$2')}`) : Number.NaN
}

/** ISO 8601, or the count since 1970 that data-frame libraries write in its place. Go writes "none" as year 1. */
export const sourceTimeSchema = z.pipe(
  z.nullish(z.union([z.string(), z.number()])),
  z.transform((value, context) => {
    if (!value || String(value).startsWith('0001-01-01')) return undefined
    const time = toTime(value)
    if (timeSchema.safeParse(time).success) return time
    const message = `Expected a time such as 2026-01-31T09:30:00Z, not “${String(value).slice(0, 60)}”`
    context.issues.push({ code: 'custom', input: value, message })
    return undefined
  }),
)
