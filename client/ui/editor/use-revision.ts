import { useState } from 'react'
import { useDraft } from '../data/use-draft.ts'
import { useTracker } from '../data/workspace-context.ts'
import { showUndo } from '../show-undo.tsx'

export type Revision<T> = ReturnType<typeof useRevision<T>>

/**
 * An edit of something that is already saved. It works on a frozen copy, `base`, so that what others change in
 * the meantime is merged and not overwritten (sync rule 7). From the first key on it is a draft.
 */
export function useRevision<T>(name: string) {
  type Copy = T & { base: T }
  const draft = useDraft<Copy>(useTracker(), name)
  const [opened, setOpened] = useState<Copy | null>(null)
  const copy = draft.value ?? opened
  const touched = Boolean(draft.value)
  // Another tab can save the draft, and the sync panel can discard it. The form must not go back to the old text then.
  const [wasTouched, setWasTouched] = useState(touched)
  if (wasTouched !== touched) {
    setWasTouched(touched)
    if (!touched) setOpened(null)
  }

  return {
    /** Null while no edit is under way. */
    copy,
    draft,
    touched,
    /** It was begun just now, and not brought back from an earlier visit. */
    fresh: opened !== null,
    begin: (base: T) => setOpened({ ...base, base }),
    change: (changes: Partial<T>) => copy && draft.set({ ...copy, ...changes }),
    end() {
      setOpened(null)
      draft.finish()
    },
    discard() {
      setOpened(null)
      draft.set(null)
      if (draft.value) showUndo('Changes discarded', () => draft.store.restore(draft.value))
    },
  }
}
