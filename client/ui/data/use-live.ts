import { useEffect, useState } from 'react'
import type { Replica } from '#client/store/replica.ts'
import { showError } from '../show-error.ts'

/**
 * The result of one of the store's queries, kept current across tabs. Undefined until it has been read for
 * these arguments, which are compared as JSON.
 */
export function useLive<Args extends unknown[], T>(
  query: (replica: Replica, ...args: Args) => Promise<T>,
  replica: Replica,
  ...args: Args
): T | undefined {
  const key = JSON.stringify(args)
  const [read, setRead] = useState<{ key: string; result: T }>()
  useEffect(
    () =>
      replica.watch(
        () => query(replica, ...(JSON.parse(key) as Args)),
        (result) => setRead({ key, result }),
        showError,
      ),
    [query, replica, key],
  )
  return read?.key === key ? read.result : undefined
}
