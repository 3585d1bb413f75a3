/** JSONB refuses NUL and lone surrogates, so both become U+FFFD before any text is stored (sync rule 15). */
export const cleanText = (text: string) => text.toWellFormed().replaceAll('\0', '\uFFFD')

/** Cleans every string in a JSON value, keys included, and drops undefined members as JSON does. */
export function cleanJson<T>(value: T): T {
  if (typeof value === 'string') return cleanText(value) as T
  if (Array.isArray(value)) return value.map(cleanJson) as T
  if (typeof value !== 'object' || value === null) return value
  const members = Object.entries(value).filter(([, member]) => member !== undefined)
  return Object.fromEntries(members.map(([key, member]) => [cleanText(key), cleanJson(member)])) as T
}

/** Whether `cleanJson` would leave a parsed JSON value as it is. Asking is several times cheaper than copying. */
export function isCleanJson(value: unknown): boolean {
  if (typeof value === 'string') return value.isWellFormed() && !value.includes('\0')
  if (Array.isArray(value)) return value.every(isCleanJson)
  if (typeof value !== 'object' || value === null) return true
  return Object.keys(value).every((key) => isCleanJson(key) && isCleanJson(value[key as keyof object]))
}
