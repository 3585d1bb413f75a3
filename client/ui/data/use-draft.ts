import { useCallback, useEffect, useState } from 'react'
import { readDraft, saveDraft } from '#client/store/drafts.ts'
import type { TrackerHandle } from '#client/store/workspace.ts'
import { showError } from '../show-error.ts'

/**
 * Unsaved text that survives navigation, reloads and updates. The draft is undefined until it has been read,
 * and null when there is none; setting null removes it. Keep typed text in members named `title` and `body`.
 */
export function useDraft<T>({ replica, tracker }: TrackerHandle, name: string) {
  const trackerId = tracker.id
  const key = `${trackerId}/${name}`
  const [held, setHeld] = useState<{ key: string; value: T | null }>()

  useEffect(() => {
    let wanted = true
    const settle = (value: unknown) =>
      wanted && setHeld((typed) => (typed?.key === key ? typed : { key, value: value as T | null }))
    readDraft(replica, key).then(settle, () => settle(null))
    return () => {
      wanted = false
    }
  }, [replica, key])

  const setDraft = useCallback(
    (value: T | null) => {
      setHeld({ key, value })
      saveDraft(replica, { key, trackerId }, value).catch(showError)
    },
    [replica, key, trackerId],
  )

  return [held?.key === key ? held.value : undefined, setDraft] as const
}
