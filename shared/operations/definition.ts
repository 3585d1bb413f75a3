import type * as z from 'zod/mini'
import type { Issue } from '../model/issue.ts'
import type { Actor, Role } from '../model/person.ts'
import type { Personal } from '../model/personal.ts'
import type { Tracker } from '../model/tracker.ts'

export type Context = {
  targetId: string
  actor: Actor
  /** What a history entry says of the operation that wrote it. */
  stamp: { operationId: string; by: string; at: number }
}

export type IssueContext = Context & {
  tracker: Tracker
  /** Gives the wanted number if there is one and it is free, else the next. */
  claimNumber(wanted?: number): number
  /** Knows the issues that the operation names as `parents`, and their ancestors. */
  parentOf(issueId: string): string | null | undefined
}

type Definition<Name extends string, Args, Doc, Ctx> = {
  /** Stored on devices and sent by old ones, so never reused, renamed or removed (sync rule 14). */
  name: Name
  /** Strict, so that an argument from a newer Cairn makes the operation wait instead of being dropped. */
  args: z.ZodMiniType<Args>
  /** The least role that may run it. Only the server itself runs a `server` operation. */
  role: Role | 'server'
  /** Makes the record where there is none. Without this, the operation waits for its record. */
  create?(args: Args, context: Ctx): Doc
  /** Returns the changed record, or the same object if nothing changes. Throws a `Refusal` or a `Wait`. */
  apply(doc: Doc, args: Args, context: Ctx): Doc
  /** What its author did, in plain words. */
  describe(args: Args): string
  /** The text that its author typed, to hand back if it is refused. */
  typed?(args: Args): (string | null | undefined)[]
  /** The ids that it brings into being. Operations that use one cannot go on without it. */
  introduces?(args: Args, targetId: string): string[]
  /** The issues that it would make a parent. Their ancestors are read before it runs. */
  parents?(args: Args): (string | null | undefined)[]
  /** The arguments for a second try, once its author has seen why the first was refused. */
  retry?(args: Args, doc: Doc): Args
  /** It does not count as activity on the issue. */
  quiet?: true
  /** Running it twice, or in another order, gives the same result. So a record need not list it (sync rule 11). */
  unlisted?: true
}

const inScope =
  <Scope extends string, Doc, Ctx>(scope: Scope) =>
  <Name extends string, Args>(definition: Definition<Name, Args, Doc, Ctx>) => ({ ...definition, scope })

export const defineIssueOperation = inScope<'issue', Issue, IssueContext>('issue')
export const defineTrackerOperation = inScope<'tracker', Tracker, Context>('tracker')
export const definePersonalOperation = inScope<'personal', Personal, Context>('personal')

export type AnyDefinition =
  | ReturnType<typeof defineIssueOperation<string, unknown>>
  | ReturnType<typeof defineTrackerOperation<string, unknown>>
  | ReturnType<typeof definePersonalOperation<string, unknown>>
