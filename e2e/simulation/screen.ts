import type { Issue } from '#shared/model/issue.ts'
import { namedPerson } from '#shared/model/person.ts'
import type { Personal } from '#shared/model/personal.ts'
import type { Tracker } from '#shared/model/tracker.ts'
import type { ArgsOf, Intent } from '#shared/operations/intent.ts'
import type { Random } from './random.ts'

/** What a user has before them. The issue may be a stale copy, as in a form that has been open a while. */
export type Screen = {
  random: Random
  word(): string
  tracker: Tracker
  issue?: Issue
  issues: Issue[]
  personal?: Personal
  nextNumber: number
}

export type Writer<Name extends Intent['name']> = {
  weight: number
  /** It is written on a new record. */
  creates?: true
  /** Nothing, where the screen offers no way to do it. */
  args(screen: Screen): ArgsOf<Name> | undefined
}

export const color = '#123456'
export const lines = ({ word }: Screen, count: number) =>
  Array.from({ length: count }, () => `${word()} ${word()} ${word()}`).join('\n')
export const someIds = ({ random }: Screen, items: readonly { id: string }[]) =>
  items.filter(() => random.chance(30)).map(({ id }) => id)
export const someone = (screen: Screen) => [
  ...someIds(screen, screen.tracker.members),
  ...(screen.random.chance(20) ? [namedPerson('Dale')] : []),
]
/** Names repeat, so that two devices often make the same label. */
export const commonName = ({ random }: Screen) => `name ${random.below(5)}`

/** Replaces, adds or removes a word, or adds a line. */
export function retype({ random, word }: Screen, text: string, separators = [' ', '\n', '\n\n']) {
  const parts = text.split(/(\s+)/)
  const at = random.below(Math.ceil(parts.length / 2)) * 2
  const kind = random.below(4)
  if (kind === 0 && parts.length > 2) parts.splice(Math.max(at - 1, 0), 2)
  else parts[at] = kind === 1 ? word() : `${parts[at]}${random.pick(separators)}${word()}`
  return parts.join('')
}
