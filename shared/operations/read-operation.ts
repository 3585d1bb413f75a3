import { en } from 'zod/locales'
import type { AnyDefinition } from './definition.ts'
import type { Operation } from './operation.ts'
import { Refusal, Wait } from './problem.ts'
import { findDefinition } from './registry.ts'

/** Long arguments can hold so many mistakes that listing them all would take seconds. */
export const UP_TO_FIRST_MISTAKE = { error: en().localeError, abortEarly: true }
const SHORT_CHARS = 20_000

const tooNew = () => new Wait('too-new', 'It needs a newer version of Cairn on the server.')

/** Finds an operation's definition and checks its arguments. Throws a `Problem` that names the cause. */
export function readOperation({ name, args }: Operation): { definition: AnyDefinition; args: unknown } {
  const definition = findDefinition(name)
  if (!definition) throw tooNew()

  const parsed = definition.args.safeParse(args, UP_TO_FIRST_MISTAKE)
  if (parsed.success) return { definition, args: parsed.data }
  // An argument from a newer Cairn may come after the first mistake, and explain it.
  const isShort = JSON.stringify(args ?? null).length <= SHORT_CHARS
  const { issues } = (isShort && definition.args.safeParse(args).error) || parsed.error
  if (issues.some(({ code }) => code === 'unrecognized_keys')) throw tooNew()

  const { message = 'Invalid input', path = [] } = parsed.error.issues[0] ?? {}
  const isSentence = message.endsWith('.')
  throw new Refusal('invalid', isSentence ? message : `${message} (${path.join('.') || 'args'}).`)
}
