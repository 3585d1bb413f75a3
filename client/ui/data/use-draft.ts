import { useCallback, useEffect, useMemo, useRef, useState } from 'react'
import { isSameValue } from '#client/store/drafts.ts'
import { TabDraft } from '#client/store/tab-drafts.ts'
import { thisTab } from '#client/store/this-tab.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { showError } from '../show-error.ts'

export type FormDraft<T = unknown> = {
  /** Undefined until it has been read, and null when there is none. */
  value: T | null | undefined
  /** Null removes it. */
  set(value: T | null): void
  /** Removes it once its value has been saved for good. */
  finish(): void
  store: TabDraft
}

/**
 * Unsaved text that survives navigation, reloads, updates and other tabs. Keep typed text in the members that
 * `draftText` reads, and teach `describeDraft` where a new form is.
 */
export function useDraft<T>({ replica, tracker }: TrackerHandle, form: string): FormDraft<T> {
  const trackerId = tracker.id
  const store = useMemo(() => new TabDraft(replica, thisTab(), trackerId, form), [replica, trackerId, form])
  const [held, setHeld] = useState<{ place: string; value: T | null }>()
  /** The place whose value is known, so that a slow read replaces nothing that was typed meanwhile. */
  const knownPlace = useRef<string>(undefined)

  const hold = useCallback(
    (value: unknown) => {
      knownPlace.current = store.place
      setHeld({ place: store.place, value: value as T | null })
    },
    [store],
  )

  useEffect(() => {
    let isMounted = true
    const isWanted = () => isMounted && knownPlace.current !== store.place
    const settle = (value: unknown) => isWanted() && hold(value)
    store.open(isWanted).then(settle, () => settle(store.readUnstored()))
    const unsubscribe = store.subscribe(hold)
    return () => {
      isMounted = false
      unsubscribe()
    }
  }, [store, hold])

  useEffect(
    () =>
      store.onFinishedElsewhere((saved) =>
        setHeld((now) =>
          now?.place === store.place && saved.some((each) => isSameValue(each, now.value))
            ? { ...now, value: null }
            : now,
        ),
      ),
    [store],
  )

  const value = held?.place === store.place ? held.value : undefined
  return {
    value,
    store,
    set(changed) {
      hold(changed)
      store.save(changed).catch(showError)
    },
    finish() {
      hold(null)
      store.finish(value).catch(showError)
    },
  }
}
