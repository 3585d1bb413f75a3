import { createContext, useCallback, useRef, useState } from 'react'

/** Tells the form that files are being added. The promise says whether all of them were, and never rejects. */
export const AddingFilesContext = createContext((_adding: Promise<boolean>) => {})

/** The files that a form's editors are still adding, which it must not be saved without. */
export function useFilesInProgress() {
  const pending = useRef(new Set<Promise<boolean>>())
  const [isAdding, setAdding] = useState(false)

  const track = useCallback((adding: Promise<boolean>) => {
    pending.current.add(adding)
    setAdding(true)
    adding.then(() => {
      pending.current.delete(adding)
      setAdding(pending.current.size > 0)
    })
  }, [])

  /** Waits for them, and for any that are picked meanwhile. False if one could not be added. */
  async function waitForFiles() {
    while (pending.current.size > 0) if ((await Promise.all(pending.current)).includes(false)) return false
    return true
  }

  return { track, isAdding, waitForFiles }
}
