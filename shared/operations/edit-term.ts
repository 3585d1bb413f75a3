import * as z from 'zod/mini'
import { LIMITS } from '../limits.ts'
import { idSchema } from '../model/fields.ts'
import type { Term } from '../model/term.ts'
import { mergeText } from '../text/merge-text.ts'
import type { Change } from './edit-slot.ts'
import { missing, Refusal } from './problem.ts'
import { changeOf } from './slot.ts'
import { findTwin, type Twins } from './terms.ts'

/** A change to each property that is named. Null stands for one that is not set. */
export type TermEdit<T, Key extends keyof T> = { id: string } & {
  [K in Key]?: Change<undefined extends T[K] ? NonNullable<T[K]> | null : T[K]>
}

type Options<Doc, T, Key> = {
  what: string
  schema: z.ZodMiniObject
  editable: readonly Key[]
  read(doc: Doc): T[]
  write(doc: Doc, terms: T[]): Doc
  areTwins?: Twins<T>
}

const LONG_TEXTS = ['description', 'body']

/** Unset, unticked and empty are all the same to a reader. */
export const sameProperty = (a: unknown, b: unknown) => String(a || '') === String(b || '')

/**
 * What the operations that edit a term have in common. Settings hold no conflicts, so a change to a value that its
 * author had not seen is merged if it is long text, and otherwise refused (sync rule 7).
 */
export function editingTerm<Doc, T extends Term, Key extends keyof T & string>(
  options: Options<Doc, T, Key>,
) {
  const { what, schema, editable, read, write, areTwins } = options
  type Args = TermEdit<T, Key>
  const changesIn = (args: Args) =>
    editable.flatMap((key) => (args[key] ? [{ key, ...(args[key] as Change<unknown>) }] : []))

  function find(doc: Doc, id: string): T {
    const term = read(doc).find((candidate) => candidate.id === id)
    if (!term) throw missing(what)
    return term.replacedBy && !term.deleted ? find(doc, term.replacedBy) : term
  }

  function outcome(key: Key, current: unknown, { base, value }: Change<unknown>) {
    if (sameProperty(current, base) || sameProperty(current, value)) return value
    const [was, is, wanted] = [base, current, value].map((text) => String(text ?? '')) as [
      string,
      string,
      string,
    ]
    const merged = LONG_TEXTS.includes(key) ? mergeText(was, is, wanted) : null
    if (merged !== null && merged.length <= LIMITS.textChars) return merged
    throw new Refusal('changed', `The ${what} was changed by someone else first. Retry to use yours.`)
  }

  return {
    args: z.strictObject({
      id: idSchema,
      ...Object.fromEntries(
        editable.map((key) => [key, z.optional(changeOf(nullIfUnset(schema.shape[key])))]),
      ),
    }) as unknown as z.ZodMiniType<Args>,
    apply(doc: Doc, args: Args): Doc {
      const term = find(doc, args.id)
      const values = changesIn(args)
        .filter(({ base, value }) => !sameProperty(base, value))
        .map(({ key, ...change }) => [key, outcome(key, term[key], change)])
      const properties = Object.entries({ ...term, ...Object.fromEntries(values) })
      const edited = Object.fromEntries(properties.filter(([, value]) => value !== null)) as T
      if (edited.name !== term.name)
        edited.formerNames = [...new Set([...(term.formerNames ?? []), term.name])]
      if (findTwin(read(doc), edited, areTwins)) throw new Refusal('taken', `Another ${what} has that name.`)
      return write(
        doc,
        read(doc).map((other) => (other === term ? edited : other)),
      )
    },
    describe(args: Args) {
      const deleted = changesIn(args).find(({ key }) => key === 'deleted')
      return `${deleted ? (deleted.value ? 'Deleted' : 'Restored') : 'Changed'} a ${what}`
    },
    typed: (args: Args) => changesIn(args).map(({ value }) => (typeof value === 'string' ? value : null)),
    retry: (args: Args, doc: Doc): Args => ({
      ...args,
      ...Object.fromEntries(
        changesIn(args).map(({ key, value }) => [key, { base: find(doc, args.id)[key] ?? null, value }]),
      ),
    }),
  }
}

const nullIfUnset = (schema: z.core.$ZodType | undefined) =>
  (schema instanceof z.ZodMiniOptional ? z.nullable(schema.def.innerType) : schema) as z.ZodMiniType
