import type * as z from 'zod/mini'
import { cleanJson } from '../text/clean-text.ts'
import type { Operation } from './operation.ts'
import type { DEFINITIONS } from './registry.ts'

type Targets = {
  issue: { trackerId: string; issueId: string }
  tracker: { trackerId: string }
  personal: unknown
}

type IntentOf<D> = D extends { name: infer Name; scope: infer Scope extends keyof Targets; args: infer Args }
  ? { name: Name; args: z.infer<Args> } & Targets[Scope]
  : never

/** What someone wants done, typed by its name. It becomes an operation when it is given an id and a time. */
export type Intent = IntentOf<(typeof DEFINITIONS)[number]>

export type ArgsOf<Name extends Intent['name']> = Extract<Intent, { name: Name }>['args']

export function toOperation(intent: Intent, made: { id: string; at: number; actorId: string }): Operation {
  const streamId = 'trackerId' in intent ? intent.trackerId : made.actorId
  const targetId = 'issueId' in intent ? intent.issueId : streamId
  return { id: made.id, name: intent.name, streamId, targetId, at: made.at, args: cleanJson(intent.args) }
}
