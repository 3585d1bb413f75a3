/**
 * JSON text in pieces, to be encoded one by one. Joined first, a single character beyond Latin-1 would double the
 * size of all of it in memory, and make it several times slower to encode.
 */
export type JsonParts = string[]

export const jsonArray = (items: (string | JsonParts)[]): JsonParts => [
  '[',
  ...items.flatMap((item, index) => (index === 0 ? item : [','].concat(item))),
  ']',
]

export function encodeParts(parts: JsonParts) {
  const bytes = Buffer.allocUnsafe(parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0))
  let offset = 0
  for (const part of parts) offset += bytes.write(part, offset)
  return bytes
}
