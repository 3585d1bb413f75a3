import { useState } from 'react'

/** A script that is fetched when `start` is called. The page works without it, so a failure waits for the next call. */
export function useLater<Script>(load: () => Promise<Script>) {
  const [script, setScript] = useState<Script>()
  return [script, () => void load().then(setScript, () => {})] as const
}
