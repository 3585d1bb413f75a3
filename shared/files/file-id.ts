/**
 * An attachment's id: the first 32 bits of a random id, then 96 bits of the content's SHA-256. The server takes only
 * content that fits the id, so any editor who holds a file can upload it, and nobody can put another in its place.
 */
export const fileId = (randomId: string, sha256Hex: string) =>
  randomId.slice(0, 8) + sha256Hex.replace(/^(.{4})(.{4})(.{4})(.{12}).*/, '-$1-$2-$3-$4')

export const fitsContent = (id: string, sha256Hex: string) => fileId(id, sha256Hex) === id
