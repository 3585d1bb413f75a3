/** For `Intl`'s formatters, which load their tables when they are made and so would slow every start. */
export function onFirstUse<T>(make: () => T): () => T {
  let made: T | undefined
  return () => (made ??= make())
}
