import { en } from 'zod/locales'
import type { AnyDefinition } from './definition.ts'
import type { Operation } from './operation.ts'
import { Refusal, Wait } from './problem.ts'
import { findDefinition } from './registry.ts'

const { localeError } = en()

const tooNew = () => new Wait('too-new', 'It needs a newer version of Cairn on the server.')

/** Finds an operation's definition and checks its arguments. Throws a `Problem` that names the cause. */
export function readOperation({ name, args }: Operation): { definition: AnyDefinition; args: unknown } {
  const definition = findDefinition(name)
  if (!definition) throw tooNew()

  const parsed = definition.args.safeParse(args, { error: localeError })
  if (parsed.success) return { definition, args: parsed.data }
  if (parsed.error.issues.some(({ code }) => code === 'unrecognized_keys')) throw tooNew()

  const { message = 'Invalid input', path = [] } = parsed.error.issues[0] ?? {}
  const isSentence = message.endsWith('.')
  throw new Refusal('invalid', isSentence ? message : `${message} (${path.join('.') || 'args'}).`)
}
