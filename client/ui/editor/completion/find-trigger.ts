import { mapProse } from '#shared/markdown/map-prose.ts'

const LOOKBACK_CHARS = 80
const PERSON = /(?<![\p{L}\p{N}_/`])@[\p{L}\p{M}\p{N}_.-]*$/u
/** A number ends at a space, and a heading begins with one. Words of a title may have a few between them. */
const ISSUE = /(?<![\p{L}\p{N}_/&#\\`])#(?:\d*|\p{L}[^\s#@]*(?: [^\s#@]+){0,4} ?)$/u

/** An `@` or `#` that is being completed: where it stands, and what has been typed after it. */
export type Trigger = { sign: string; start: number; query: string }

export function findTrigger(text: string, caret: number): Trigger | null {
  const near = text.slice(Math.max(0, caret - LOOKBACK_CHARS), caret)
  const typed = (PERSON.exec(near) ?? ISSUE.exec(near))?.[0]
  if (!typed) return null
  const isCode = mapProse(text.slice(0, caret), () => '').endsWith(typed)
  return isCode ? null : { sign: typed.charAt(0), start: caret - typed.length, query: typed.slice(1) }
}
