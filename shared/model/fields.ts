import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import { withCommas } from '../with-commas.ts'

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/
const LAST_DATE_MS = 253_402_300_799_999

export const UUID_PATTERN = UUID.source.slice(1, -1)
export const isId = (text: string) => UUID.test(text)

export const atMost = (what: string, chars: number) =>
  z.maxLength(chars, `${what} can hold at most ${withCommas(chars)} characters.`)
const filled = (what: string) => z.regex(/\S/, `${what} cannot be empty.`)

export const idSchema = z.string().check(z.regex(UUID, 'Expected a UUID in lower case.'))
/** Milliseconds since 1970, up to the end of the year 9999. */
export const timeSchema = z.int().check(z.gte(0), z.lte(LAST_DATE_MS))
export const numberSchema = z.int().check(z.gte(1), z.lte(LIMITS.issueNumber))
export const colorSchema = z.string().check(z.regex(/^#[0-9a-f]{6}$/, 'Expected a colour such as #3b82f6.'))
export const nameSchema = z.string().check(filled('A name'), atMost('A name', LIMITS.nameChars))
export const titleSchema = z.string().check(filled('A title'), atMost('A title', LIMITS.titleChars))
export const textSchema = z.string().check(atMost('A description or comment', LIMITS.textChars))
export const querySchema = z.string().check(atMost('A filter', LIMITS.queryChars))
/** A calendar day, the same in every time zone. */
export const daySchema = z.iso.date('Expected a date such as 2026-03-31.')
