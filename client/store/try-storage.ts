/** Runs a use of localStorage or sessionStorage, which throw when they are blocked or full. */
export function tryStorage<T>(use: () => T): T | undefined {
  try {
    return use()
  } catch {
    return undefined
  }
}
