import { deriveId } from '../import/derive-id.ts'
import type { ImportOptions } from '../import/options.ts'
import { findTerm, findTermByName, liveTerms, type Term } from '../model/term.ts'
import type { Tracker } from '../model/tracker.ts'
import type { Context } from '../operations/definition.ts'
import type { Intent } from '../operations/intent.ts'
import { findDefinition } from '../operations/registry.ts'
import { currentTermId } from '../operations/terms.ts'
import { type TermKind, termKinds, termsOf } from '../operations/tracker/term-kinds.ts'
import { createTerm } from '../recovery/copy-tracker.ts'
import { statusMapping } from './archive-statuses.ts'
import { withIds } from './with-ids.ts'

/**
 * The terms that the tracker lacks, and what each of the archive's ids stands for there. They keep their ids, and
 * the real operations decide which are twins, so a second import finds them even after they were renamed.
 */
export function planArchiveSettings(original: Tracker, into: Tracker, options: ImportOptions) {
  const intents: Intent[] = []
  const ids = new Map<string, string>()
  const termId = (id: string) => ids.get(id) ?? id
  let tracker = into

  function ensure(kind: TermKind, term: Term): string {
    if (!findTerm<Term>(termsOf(tracker, kind), term.id)) {
      const intent = createTerm(into.id, kind, withIds(term, termId))
      const definition = findDefinition(intent.name)
      if (definition?.scope === 'tracker') tracker = definition.apply(tracker, intent.args, {} as Context)
      intents.push(intent)
    }
    return currentTermId(termsOf(tracker, kind), term.id)
  }

  for (const status of liveTerms(original.statuses)) {
    const mapping = statusMapping(status, tracker.statuses, options)
    const isChosen = Object.hasOwn(options.statuses ?? {}, status.name)
    const id = isChosen
      ? (findTermByName(tracker.statuses, mapping.name)?.id ?? deriveId(status.id, mapping.name))
      : status.id
    ids.set(status.id, ensure('status', { ...status, ...mapping, id }))
  }
  for (const kind of termKinds) {
    const terms: Term[] = termsOf(original, kind)
    for (const term of terms) if (!term.replacedBy && kind !== 'status') ids.set(term.id, ensure(kind, term))
    for (const { id, replacedBy } of terms) if (replacedBy) ids.set(id, termId(currentTermId(terms, id)))
  }
  return { intents, termId }
}
