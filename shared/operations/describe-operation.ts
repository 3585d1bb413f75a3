import { isId, UUID_PATTERN } from '../model/fields.ts'
import type { Operation } from './operation.ts'
import { UP_TO_FIRST_MISTAKE } from './read-operation.ts'
import { findDefinition } from './registry.ts'

type Named = Pick<Operation, 'name' | 'args'>

const EVERY_ID = new RegExp(`(?<="|"[a-z-]+:|[0-9a-f]{12} )${UUID_PATTERN}`, 'g')

/** An operation's definition and arguments, unless this version of Cairn cannot read them. */
function understand({ name, args }: Named) {
  const definition = findDefinition(name)
  return definition?.args.safeParse(args, UP_TO_FIRST_MISTAKE).success ? definition : undefined
}

/** What its author did, in plain words. */
export const describeOperation = (operation: Named) =>
  understand(operation)?.describe(operation.args) ?? `Made a change (${operation.name})`

/** The text that its author typed. For an operation that cannot be read, every string that it holds. */
export function typedText(operation: Operation): string {
  const definition = understand(operation)
  const texts = definition ? (definition.typed?.(operation.args) ?? []) : stringsIn(operation.args)
  return texts.filter(Boolean).join('\n\n')
}

export const introducedIds = (operation: Operation) =>
  understand(operation)?.introduces?.(operation.args, operation.targetId) ?? []

export const namedParents = (operation: Operation) =>
  (findDefinition(operation.name)?.parents && understand(operation)?.parents?.(operation.args))?.flatMap(
    (id) => (id && isId(id) ? id : []),
  ) ?? []

/** An id may be a value, a key, or a part of either, as in a link. */
export const usesAny = (operation: Operation, ids: ReadonlySet<string>) =>
  JSON.stringify(operation)
    .match(EVERY_ID)
    ?.some((id) => ids.has(id)) ?? false

export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}
