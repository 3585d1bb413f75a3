import type { Slot } from '../model/history.ts'
import type { Issue } from '../model/issue.ts'
import { writesBack } from '../model/past-values.ts'
import type { PersonId } from '../model/person.ts'
import type { Change } from '../operations/edit-slot.ts'
import type { ArgsOf } from '../operations/intent.ts'
import { changesIn, editOf } from '../operations/issue/edit-issue.ts'
import { storedValue } from '../operations/slot.ts'

/**
 * An undo's edit, started from today's value where only its own author has changed that since, as in another tab.
 * It then brings back the old value and makes no conflict with oneself. Text is left to merge, since it may hold
 * later writing.
 */
export function pastOwnChanges(args: ArgsOf<'issue.edit'>, issue: Issue, actorId: PersonId) {
  function isOwnSince(slot: Slot, { base }: Change) {
    for (const { entry, before } of writesBack(issue.history, slot, storedValue(issue, slot))) {
      if (entry.by !== actorId) return false
      if (before === base) return true
    }
    return false
  }
  const edit = { ...args }
  for (const [slot, change] of changesIn(args)) {
    const base = storedValue(issue, slot)
    const isText = slot.field === 'body' || slot.field === 'title'
    if (isText || base === change.base || !isOwnSince(slot, change)) continue
    const { fields, ...own } = editOf(slot, { ...change, base })
    Object.assign(edit, own, fields && { fields: { ...edit.fields, ...fields } })
  }
  return edit
}
