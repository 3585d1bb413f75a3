import type { Operation } from './operation.ts'
import { findDefinition } from './registry.ts'

/** An operation's definition and arguments, unless this version of Cairn cannot read them. */
function understand({ name, args }: Operation) {
  const definition = findDefinition(name)
  return definition?.args.safeParse(args).success ? definition : undefined
}

/** What its author did, in plain words. */
export const describeOperation = (operation: Operation) =>
  understand(operation)?.describe(operation.args) ?? `Made a change (${operation.name})`

/** The text that its author typed. For an operation that cannot be read, every string that it holds. */
export function typedText(operation: Operation): string {
  const definition = understand(operation)
  const texts = definition ? (definition.typed?.(operation.args) ?? []) : stringsIn(operation.args)
  return texts.filter(Boolean).join('\n\n')
}

export const introducedIds = (operation: Operation) =>
  understand(operation)?.introduces?.(operation.args, operation.targetId) ?? []

export const usesAny = ({ streamId, targetId, args }: Operation, ids: ReadonlySet<string>) =>
  [streamId, targetId, ...stringsIn(args)].some((text) => ids.has(text))

export function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value]
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : []
}
