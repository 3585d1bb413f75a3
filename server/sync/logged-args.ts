import type { Doc } from '#shared/model/doc.ts'
import type { Issue } from '#shared/model/issue.ts'
import type { Change } from '#shared/operations/edit-slot.ts'
import type { Operation } from '#shared/operations/operation.ts'
import { valuesOf } from '#shared/recovery/lost-changes.ts'

/** Stands in the log for an edit's two texts, where the issue's history gives both. */
const IN_HISTORY = 'in-history'
const LONG_TEXT_CHARS = 500

type EditArgs = { commentId?: string; body?: Change | typeof IN_HISTORY }

const isEdit = (name: string) => name === 'issue.edit' || name === 'comment.edit'

/**
 * What the change log keeps of an operation's arguments, so that it grows with the change. An import has none, as the
 * issue holds all of it.
 */
export function loggedArgs({ name, args }: Operation, before: Doc | undefined, after: Doc): unknown {
  if (name === 'issue.import') return null
  if (!isEdit(name) || before?.kind !== 'issue' || after.kind !== 'issue') return args

  const { commentId, body } = args as EditArgs
  if (typeof body !== 'object' || (body.base?.length ?? 0) < LONG_TEXT_CHARS) return args
  const textOf = (issue: Issue) =>
    (commentId ? issue.comments.find(({ id }) => id === commentId) : issue)?.body
  const wasClean = body.base !== body.value && textOf(before) === body.base && textOf(after) === body.value
  return wasClean ? { ...(args as EditArgs), body: IN_HISTORY } : args
}

/** Returns the function that gives a logged operation's arguments in full, from the record that it was applied to. */
export function argsRestorer(doc: Doc) {
  const editsBySlot = new Map<string | undefined, Map<string | undefined, Change>>()

  function editsOf(issue: Issue, commentId: string | undefined) {
    const values = valuesOf(issue, { field: 'body', commentId })
    return new Map(
      values.map(({ value, entry }, index) => [
        entry?.operationId,
        { base: values[index - 1]?.value ?? null, value },
      ]),
    )
  }

  return ({ id, name, args }: Pick<Operation, 'id' | 'name' | 'args'>): unknown => {
    const { commentId, body } = (args ?? {}) as EditArgs
    if (!isEdit(name) || body !== IN_HISTORY || doc.kind !== 'issue') return args
    const edits = editsBySlot.get(commentId) ?? editsOf(doc, commentId)
    editsBySlot.set(commentId, edits)
    return { ...(args as EditArgs), body: edits.get(id) }
  }
}
