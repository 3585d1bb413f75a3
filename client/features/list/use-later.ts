import { useCallback, useState } from 'react'

const fetched = new WeakMap<object, unknown>()

/**
 * A script that is fetched when `start` is called, and is there at once from then on. The page works without it, so a
 * failure waits for the next call.
 */
export function useLater<Script>(load: () => Promise<Script>) {
  const [script, setScript] = useState(fetched.get(load) as Script | undefined)
  const start = useCallback(() => {
    load().then(
      (loaded) => {
        fetched.set(load, loaded)
        setScript(loaded)
      },
      () => {},
    )
  }, [load])
  return [script, start] as const
}
