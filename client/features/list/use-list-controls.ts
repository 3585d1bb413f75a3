import { useCallback, useEffect, useState } from 'react'
import { flushSync } from 'react-dom'
import { showError } from '#client/ui/show-error.ts'
import { useKeys } from '#client/ui/use-keys.ts'
import { holdKeys } from './hold-keys.ts'

/** They are fetched once the first rows have had the thread to themselves. */
const PRELOAD_DELAY_MS = 400
/** The keys with which using the controls can begin. */
const THEIR_KEYS = [...'xJKtsplamde', 'Delete']

let loaded: typeof import('./list-controls.tsx') | undefined

/** The list's commands, bar and pickers, once they have arrived. Keys typed before that are kept for them. */
export function useListControls(isWanted: boolean) {
  const [module, setModule] = useState(loaded)

  const load = useCallback(async () => {
    loaded = await import('./list-controls.tsx')
    flushSync(() => setModule(loaded))
  }, [])

  useEffect(() => {
    if (module) return
    const timer = isWanted
      ? setTimeout(() => load().catch(showError))
      : setTimeout(() => load().catch(() => {}), PRELOAD_DELAY_MS)
    return () => clearTimeout(timer)
  }, [module, isWanted, load])

  const keep = (key: string) => [key, () => holdKeys(key, load()).catch(showError)]
  useKeys(module ? {} : Object.fromEntries(THEIR_KEYS.map(keep)))

  return module?.ListControls
}
